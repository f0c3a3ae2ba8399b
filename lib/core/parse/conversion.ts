import { phrase } from '../../messages/phrase.js';
import type { Surroundings } from '../declare/config.js';
import { Invalid, isPromise } from '../declare/kinds.js';
import type { Source } from '../declare/source.js';
import type { Spec } from '../declare/spec.js';

/**
 * Takes a word through the author's first checks, the kind, and the author's second checks. Gives the value, an
 * `Invalid`, or a promise of either that never rejects. A value that is `converted` meets only the second checks.
 */
export function convert(
  spec: Spec,
  input: unknown,
  surroundings: Surroundings,
  converted = false,
  source?: Source,
): unknown {
  return continueFrom(converted ? spec.preValidators.length + 1 : 0, spec, input, surroundings, source);
}

function continueFrom(first: number, spec: Spec, input: unknown, surroundings: Surroundings, source?: Source): unknown {
  const { preValidators, kind, validators } = spec;
  const kindStep = preValidators.length;
  let value = input;
  try {
    for (let step = first; step <= kindStep + validators.length && !(value instanceof Invalid); step++) {
      const check =
        step < kindStep ? preValidators[step] : step > kindStep ? validators[step - kindStep - 1] : undefined;
      const outcome = check ? check(value) : kind.convert(value as string, surroundings, source);
      if (isPromise(outcome)) return resume(outcome, step + 1, spec, surroundings, source, check && { value });
      value = check ? judge(outcome, value) : outcome;
    }
    return value;
  } catch (error) {
    return refusalFor(error);
  }
}

async function resume(
  pending: PromiseLike<unknown>,
  next: number,
  spec: Spec,
  surroundings: Surroundings,
  source: Source | undefined,
  checked?: { value: unknown },
): Promise<unknown> {
  try {
    const outcome = await pending;
    return continueFrom(next, spec, checked ? judge(outcome, checked.value) : outcome, surroundings, source);
  } catch (error) {
    return refusalFor(error);
  }
}

export function judge(verdict: unknown, value: unknown): unknown {
  return verdict === false || typeof verdict === 'string' ? new Invalid(verdict || phrase('notAllowed')) : value;
}

export function refusalFor(error: unknown): Invalid {
  const message = (error as Partial<Error> | undefined)?.message ?? error;
  return new Invalid(typeof message === 'string' && message ? message : phrase('notAllowed'));
}
