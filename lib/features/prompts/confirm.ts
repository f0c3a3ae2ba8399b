import { placeOf, type Command, type CommandClass } from '../../core/declare/command.js';

/** What {@link confirm} takes beside its question. */
export interface ConfirmOptions {
  /** What to do instead, for the error where nobody can be asked. */
  readonly hint?: string | undefined;
  /** The `errorCode` of that error, by which a script or an agent can tell it from others. */
  readonly errorCode?: string | undefined;
}

/**
 * Asks for a yes or a no, on stderr. Enter alone is no. Where nobody can be asked, as in a script, it rejects with a
 * `CliError`. After Ctrl-C or Escape it rejects with an `AbortError`, which ends the run quietly with 130.
 *
 * @example
 * if (!yes && !(await confirm(this, 'Delete these 3 snapshots?', { hint: 'Pass --yes.' }))) return 1;
 */
export async function confirm(
  command: InstanceType<CommandClass>,
  question: string,
  { hint, errorCode }: ConfirmOptions = {},
): Promise<boolean> {
  if (typeof question !== 'string') throw new TypeError('confirm() needs the command and then a question');
  const { invocation } = placeOf(command as Command);
  return (await import('./confirmation.js')).askToConfirm(invocation, question, { hint, errorCode });
}
