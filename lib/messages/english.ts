import { commonMessages } from './common.js';
import { completionMessages } from './completion.js';
import { errorMessages } from './errors.js';
import { fileMessages } from './files.js';
import { helpMessages } from './help.js';
import { hintMessages } from './hints.js';
import { installationMessages } from './installation.js';
import { kindMessages } from './kinds.js';
import { mcpMessages } from './mcp.js';
import { outputMessages } from './output.js';
import { processMessages } from './process.js';
import { promptMessages } from './prompts.js';
import { referenceMessages } from './reference.js';
import { settingMessages } from './settings.js';
import { valueMessages } from './values.js';

type Merged<Parts> = Parts extends [infer First, ...infer Others] ? First & Merged<Others> : unknown;

/** Spreading this many keys into a literal would add 2% to the cost of help. */
function merge<Parts extends object[]>(...parts: Parts): { [Key in keyof Merged<Parts>]: Merged<Parts>[Key] } {
  return Object.assign({}, ...parts) as Merged<Parts>;
}

/** Every text that argclass shows a program's user, in English. */
export const english = merge(
  commonMessages,
  helpMessages,
  errorMessages,
  hintMessages,
  valueMessages,
  mcpMessages,
  outputMessages,
  promptMessages,
  processMessages,
  kindMessages,
  fileMessages,
  completionMessages,
  installationMessages,
  referenceMessages,
  settingMessages,
);

/** A catalogue: each entry is a text, or a function that makes one of named values. */
export type Messages = typeof english;
