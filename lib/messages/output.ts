/** What printing a command's data says. */
export const outputMessages = {};
