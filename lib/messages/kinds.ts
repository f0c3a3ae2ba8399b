/** What the kinds of `argclass/kinds` expect. */
export const kindMessages = {};
