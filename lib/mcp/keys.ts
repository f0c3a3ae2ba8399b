import { safeName } from './tools.js';

const LONGEST_KEY = 64;

/** Whether the interfaces of language models take this as the name of a property. */
export function isPortableKey(key: string): boolean {
  return /^[\w.-]+$/.test(key) && key.length <= LONGEST_KEY;
}

/** The key to list for each name, with no two alike. A name that will do is its own key. */
export function portableKeys(names: readonly string[]): Map<string, string> {
  const taken = new Set(names);
  const keyFor = (name: string): string => {
    const stem = safeName(withoutAccents(name)) || '_';
    let key = stem;
    for (let count = 2; taken.has(key); count++) key = `${stem.slice(0, LONGEST_KEY - `_${count}`.length)}_${count}`;
    taken.add(key);
    return key;
  };
  return new Map(names.map((name) => [name, isPortableKey(name) ? name : keyFor(name)]));
}

/** A model can read `grosse`, but not the codes of its letters. */
function withoutAccents(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .replaceAll('ß', 'ss');
}
