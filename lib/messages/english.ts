import { completionMessages } from './completion.js';
import { fileMessages } from './files.js';
import { kindMessages } from './kinds.js';
import { processMessages } from './process.js';
import { promptMessages } from './prompts.js';
import { outputMessages } from './output.js';
import { mcpMessages } from './mcp.js';
import { valueMessages } from './values.js';

/** Every text that argclass shows a program's user, in English. */
export const english = {
  ...valueMessages,
  ...mcpMessages,
  ...outputMessages,
  ...promptMessages,
  ...processMessages,
  ...kindMessages,
  ...fileMessages,
  ...completionMessages,
};

/** A catalogue: each entry is a text, or a function that makes one of named values. */
export type Messages = typeof english;
