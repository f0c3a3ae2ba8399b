/** What goes wrong with the process itself. */
export const processMessages = {};
