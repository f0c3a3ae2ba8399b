import type { Config } from '../../core/declare/config.js';
import type { Frame } from '../../core/parse/frame.js';
import type { WordedProblem } from '../../core/parse/problem.js';
import { messagesFor } from '../../messages/load.js';
import { quote } from '../../text/escape.js';
import { closest } from '../../text/suggest.js';
import { commandNamesOf } from './unknown-command.js';
import { suggestion } from './unknown-word-hints.js';
import { expectedCommands } from './wording.js';

/** The problem of an argument's value that should name one of a command's subcommands, and does not. */
export async function unknownSubcommand(word: string, frame: Frame, config: Config): Promise<WordedProblem> {
  const messages = await messagesFor(config);
  const near = closest(word, commandNamesOf(frame));
  const hint = near.includes(word) ? undefined : suggestion(word, near, { messages });
  const reason = near.length ? undefined : expectedCommands(frame, messages);
  return { code: 'usage-error', message: messages.unknownCommand({ word: quote(word), reason }), hint };
}
