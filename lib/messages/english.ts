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

/** Every text that argclass shows a program's user, in English. */
export const english = {
  ...commonMessages,
  ...helpMessages,
  ...errorMessages,
  ...hintMessages,
  ...valueMessages,
  ...mcpMessages,
  ...outputMessages,
  ...promptMessages,
  ...processMessages,
  ...kindMessages,
  ...fileMessages,
  ...completionMessages,
  ...installationMessages,
  ...referenceMessages,
  ...settingMessages,
};

/** A catalogue: each entry is a text, or a function that makes one of named values. */
export type Messages = typeof english;
