/** What completion says when it is set up. */
export const completionMessages = {};
