import { CliError } from '../../core/declare/cli-error.js';
import { Result } from '../../core/declare/result.js';
import type { UsageError } from '../../core/declare/usage-error.js';
import type { Messages } from '../../messages/english.js';
import { messagesFor, messagesOrEnglish } from '../../messages/load.js';
import type { Phrase } from '../../messages/phrase.js';
import { say } from '../../messages/say.js';
import { printable, stripStyles } from '../../text/escape.js';
import type { PrintContext } from '../print-context.js';
import { maskSecrets } from '../secrets/values.js';
import { terminalFor } from '../style/terminal.js';
import { wordDeprecations } from './deprecations.js';
import { diagnose } from './diagnose.js';
import { isNarrowReport, renderErrors, renderFailure, renderWarning } from './layout.js';

/** Words the problems of a reading, and prints them or hands them to `errorHandler`. */
export async function reportProblems(run: PrintContext): Promise<UsageError[]> {
  const { parser, config } = run;
  const program = stripStyles(run.programName);
  const messages = await messagesFor(config);
  const report = diagnose(parser, program, messages);
  const errors = report.diagnoses.map(({ code, message, hints, argvIndex }) => ({
    code,
    message,
    ...(hints.length ? { hint: hints.join('\n') } : {}),
    ...(argvIndex === undefined ? {} : { index: argvIndex }),
  }));

  if (config.errorHandler) {
    for (const error of errors) config.errorHandler(error.message, error);
  } else {
    const { stderr } = run.host;
    const terminal = await terminalFor(run, stderr, messages, isNarrowReport(report, parser.words));
    stderr.write(renderErrors(report, terminal));
  }
  return errors;
}

export async function warnOfDeprecations(run: PrintContext): Promise<void> {
  await warn(run, (messages) => wordDeprecations(run.parser, run.programName, messages));
}

export async function warnOf(run: PrintContext, phrases: readonly Phrase[]): Promise<void> {
  await warn(run, (messages) => phrases.map((phrase) => say(messages, phrase)));
}

/** Prints each text as a warning, without the secrets. */
export async function warn(run: PrintContext, word: (messages: Messages) => readonly string[]): Promise<void> {
  const { stderr } = run.host;
  const messages = await messagesFor(run.config);
  const terminal = await terminalFor(run, stderr, messages, true);
  for (const warning of word(messages)) stderr.write(renderWarning(maskSecrets(warning, run.parser), terminal));
}

/** What `onError` does unless it is overridden. */
export async function reportFailure(run: PrintContext, error: unknown): Promise<Result> {
  const { stderr } = run.host;
  const terminal = await terminalFor(run, stderr, await messagesOrEnglish(run.config), true);
  const masked = (text: string): string => maskSecrets(text, run.parser);
  if (error instanceof CliError) {
    stderr.write(renderFailure(masked(error.message), error.hint && masked(error.hint), terminal));
    return Result.forceExit(error.exitCode);
  }
  if (typeof error === 'string') {
    stderr.write(renderFailure(masked(error), undefined, terminal));
  } else {
    const { inspect } = await import('node:util');
    stderr.write(`${printable(masked(inspect(error)), terminal.styled)}\n`);
  }
  return Result.forceExit(1);
}
