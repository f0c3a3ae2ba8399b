import { english, type Messages } from '../../messages/english.js';
import { CliError, type CliErrorOptions } from './cli-error.js';

type Wording = (messages: Messages) => string;

const wordings = new WeakMap<object, Wording>();

/** A `CliError` from code that knows no run. It is in English until `translate` meets it. */
export function ownError(wording: Wording, options?: CliErrorOptions): CliError {
  const error = new CliError(wording(english), options);
  wordings.set(error, wording);
  return error;
}

/** Puts the message of an `ownError` into the words of a catalogue, and leaves anything else alone. */
export async function translate(thrown: unknown, load: () => Promise<Messages>): Promise<void> {
  const wording = wordings.get(thrown as object);
  if (wording) (thrown as CliError).message = wording(await load());
}
