import { valueMessages } from './values.js';

/** Every text that argclass shows a program's user, in English. */
export const english = {
  ...valueMessages,
};

/** A catalogue: each entry is a text, or a function that makes one of named values. */
export type Messages = typeof english;
