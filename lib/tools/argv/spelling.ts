import { isDeepStrictEqual } from 'node:util';
import type { Surroundings } from '../../core/declare/config.js';
import { Invalid, isPromise, type Kind } from '../../core/declare/kinds.js';
import type { Spec } from '../../core/declare/spec.js';
import { specWith } from '../../core/model/modifiers.js';
import { spell } from '../../core/model/spelling.js';
import { convert } from '../../core/parse/conversion.js';

/** The words are for another process, whose surroundings are not known. */
export const NO_SURROUNDINGS = { env: {}, cwd: '.' } as Surroundings;

export interface SpelledValue {
  readonly word: string;
  /** Set where the author's converter is async, and so cannot be asked. */
  readonly isUnverified: boolean;
}

/** A word that converts back to the value, and passes the checks that answer at once. */
export function wordFor(spec: Spec, value: unknown): SpelledValue | undefined {
  const { kind } = spec;
  const tried = (word: string | undefined): SpelledValue | undefined => {
    if (word === undefined) return undefined;
    let back = convert(spec, word, NO_SURROUNDINGS);
    // The promise may come from an async check alone, so the converter is tried without the checks.
    if (isPromise(back) && spec.preValidators.length + spec.validators.length) {
      back = convert(specWith({ kind }), word, NO_SURROUNDINGS);
    }
    if (back instanceof Invalid) return undefined;
    const isUnverified = isPromise(back) && !!(kind.isOpaque ?? kind.spell);
    // A path that passes its check is its own value. `integer` reads "-0" as 0.
    if (isPromise(back)) back = word;
    const fits = isUnverified || spec.setsStyling || back === value || isDeepStrictEqual(back, value);
    return fits ? { word, isUnverified } : undefined;
  };
  const natural = tried(spell(kind, value));
  try {
    return natural ?? (kind.isOpaque && (tried(String(value)) ?? tried(JSON.stringify(value))));
  } catch {
    return undefined;
  }
}

/** Whether some word gives this value. */
export function couldGive(kind: Kind, value: unknown): boolean {
  return !!wordFor(specWith({ kind }), value);
}
