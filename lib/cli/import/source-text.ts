// Every name, text and value of the program gets into the output through this file.

/** What a terminal acts on, what ends a line of JavaScript, what hides or reorders text, and half a character. */
const UNSAFE = /[\p{Cc}\p{Cs}\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/gu;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** A text as one line that is safe in a comment and on a terminal. */
export function oneLine(text: string): string {
  return text.replace(UNSAFE, (unsafe) => NAMED[unsafe] ?? `\\u${unsafe.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function quoted(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  return mark + oneLine(text.replaceAll('\\', '\\\\').replaceAll(mark, `\\${mark}`)) + mark;
}

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** A name as the key of an object or a field. */
export function keyOf(name: string): string {
  if (name === '__proto__') return `['__proto__']`;
  return isIdentifier(name) ? name : quoted(name);
}

export function fieldAccess(name: string): string {
  return isIdentifier(name) ? `this.${name}` : `this[${quoted(name)}]`;
}

/** `.name('a', 'b')`. */
export function callWith(name: string, ...texts: readonly string[]): string {
  return `.${name}(${texts.map(quoted).join(', ')})`;
}

/** A description, or `''` if there is none. JavaScript programs pass all sorts of things. */
export function textOf(value: unknown): string {
  return value ? String(value) : '';
}

/** `dry run` and `dry-run` give `dryRun`. Only ASCII letters and digits stay. */
export function camelCase(name: string): string {
  return (name.match(/[A-Za-z\d]+/g) ?? []).map((word, at) => (at ? capitalized(word) : word)).join('');
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** A value as an expression, and its type. */
export interface Literal {
  readonly code: string;
  readonly type: string;
}

/** `undefined` for what has no literal: a function, an instance of a class, a cycle. */
export function literalOf(value: unknown, outer: readonly unknown[] = []): Literal | undefined {
  if (typeof value === 'string') return { code: quoted(value), type: 'string' };
  if (typeof value === 'bigint') return { code: `${value}n`, type: 'bigint' };
  if (value === null || value === undefined) return { code: String(value), type: String(value) };
  if (typeof value === 'number' || typeof value === 'boolean')
    return { code: Object.is(value, -0) ? '-0' : String(value), type: typeof value };
  if (value instanceof RegExp)
    return { code: `new RegExp(${quoted(value.source)}, ${quoted(value.flags)})`, type: 'RegExp' };

  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as object);
  if (!isPlain || outer.includes(value)) return undefined;
  const parts = Object.values(value).map((part) => literalOf(part, [...outer, value]));
  if (!parts.every((part) => !!part)) return undefined;

  if (Array.isArray(value)) {
    const [type = 'string', ...others] = new Set(parts.map((part) => part.type));
    return { code: `[${parts.map(({ code }) => code).join(', ')}]`, type: `${others.length ? 'unknown' : type}[]` };
  }
  const entries = Object.keys(value).map((key, at) => `${keyOf(key)}: ${parts[at]?.code}`);
  return { code: entries.length ? `{ ${entries.join(', ')} }` : '{}', type: 'Record<string, unknown>' };
}
