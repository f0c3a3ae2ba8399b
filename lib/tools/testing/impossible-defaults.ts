import { isDeepStrictEqual } from 'node:util';
import type { Kind } from '../../core/declare/kinds.js';
import type { Spec } from '../../core/declare/spec.js';
import { hasComputedDefault } from '../../core/model/defaults.js';
import { itemsOf } from '../../core/model/spelling.js';
import { couldGive } from '../argv/spelling.js';

/** Why no word could give an argument's default. The text never has the value, which may be a secret. */
export function mistakeInDefault(spec: Spec): string | undefined {
  const { kind, fold, bare, negated, collection } = spec;
  const value = spec.default?.value;
  // `defineKind` alone gives a placeholder as text. A value that the author's code makes or folds cannot be judged.
  const isAuthors = kind.isOpaque || typeof kind.placeholder === 'string' || fold;
  if (isAuthors || value === undefined || value === null || hasComputedDefault(spec)) return undefined;
  if ([bare, negated].some((form) => form && isDeepStrictEqual(form.value, value))) return undefined;

  const items = itemsOf(spec, value)?.rows.flat();
  if (!items)
    return `its default is not ${{ map: 'a Map', lists: 'an array of arrays' }[collection as string] ?? 'an array'}`;
  const wrong = items.filter((item) => !isNoLimit(item, kind) && !isMember(item, kind) && !couldGive(kind, item));
  if (!wrong.length) return undefined;
  const isWord = wrong.some((item) => typeof item === 'string') && !kind.choices;
  return `its default is not a value that the kind "${kind.name}" gives${isWord ? '; a default is not converted' : ''}`;
}

function isMember(item: unknown, { choices }: Kind): boolean {
  return [...(choices?.values() ?? [])].some((member) => isDeepStrictEqual(member, item));
}

/** No word gives `Infinity`, but it is how a program says that there is no limit. */
function isNoLimit(item: unknown, kind: Kind): boolean {
  const bound = item === Infinity ? 'maximum' : item === -Infinity && 'minimum';
  if (!bound || kind.choices || kind.schema?.[bound] !== undefined) return false;
  return couldGive(kind, Math.sign(item as number) * 1e14);
}
