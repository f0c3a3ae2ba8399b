import { english, type Messages } from '../../messages/english.js';
import { CliError, type CliErrorOptions } from './cli-error.js';

type Wording = (messages: Messages) => string;

const wordings = new WeakMap<object, Wording>();

/** A `CliError` from code that has no access to the run's messages. It is in English until given to `translate`. */
export function ownError(wording: Wording, options?: CliErrorOptions): CliError {
  const error = new CliError(wording(english), options);
  wordings.set(error, wording);
  return error;
}

/** Rewords the message of an `ownError` from a catalogue. Any other thrown value is left unchanged. */
export async function translate(thrown: unknown, load: () => Promise<Messages>): Promise<void> {
  const wording = wordings.get(thrown as object);
  if (wording) (thrown as CliError).message = wording(await load());
}
