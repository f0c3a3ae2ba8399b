import type { Occurrence, Slot } from '../../core/parse/frame.js';
import type { WordedProblem } from '../../core/parse/problem.js';
import { english } from '../../messages/english.js';
import { say } from '../../messages/say.js';
import { escapeControls, quote, shorten, stripStyles } from '../../text/escape.js';
import { MASK, failureMask, sharesRun } from '../secrets/mask.js';
import { isSecretValue, type ErrorContext } from './context.js';

// Texts from an author's code or from a file reader, which may quote anything.

const LONGEST_REASON = 1000;
const QUOTED = /"(?:[^"\\]|\\.)*"/g;

function oneLine(text: string): string {
  return escapeControls(shorten(stripStyles(text), LONGEST_REASON).trim());
}

/** The message of a problem, without the secrets, and without the words that it is about if those are hidden. */
export function safeMessage(
  { code, message, index }: WordedProblem,
  about: readonly Slot[],
  { secrets, messages }: ErrorContext,
): string {
  let text = say(messages, message);
  if (code === 'response-file') {
    // In English, the file that cannot be read is named first, and then the one that refers to it.
    const [file, outer] = say(english, message).match(QUOTED) ?? [];
    if (file && secrets.hidesReference(!!outer)) text = text.replaceAll(file, quote(MASK));
  }
  const indexes = [index, ...about.map(({ last }) => last?.index)];
  return oneLine(failureMask(indexes.flatMap((at) => secrets.hiddenValuesAt(at ?? -1)))(secrets.mask(text)));
}

/** The reason for refusing a value, or `undefined` if masking cannot make it safe. */
export function safeReason(
  reason: string,
  occurrence: Occurrence,
  at: number,
  context: ErrorContext,
): string | undefined {
  const { reading, secrets } = context;
  if (!isSecretValue(occurrence, at, context)) return oneLine(secrets.mask(reason));
  const word = String(occurrence.values[at]);
  const joint = reading.scope.syntax.assignKeyValueChar;
  const isPair = occurrence.slot.argument.spec.collection === 'map' && !occurrence.keys && word.includes(joint);
  const value = isPair ? word.slice(word.indexOf(joint) + joint.length) : word;
  // A reason that quotes the value whole reads well with a mask. One that quotes pieces of it is left out.
  const masked = value.length > 2 ? reason.replaceAll(value, MASK) : reason;
  return sharesRun(masked, value) ? undefined : oneLine(failureMask([value])(secrets.mask(masked)));
}
