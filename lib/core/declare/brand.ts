// One process may hold several copies of argclass: a plugin's own, or the ES module beside the CommonJS build. Their
// classes differ, so each is known by a name under a registered symbol.
const BRAND = Symbol.for('argclass.brand');

export type Brand =
  | 'argument'
  | 'rule'
  | 'meta'
  | 'settings'
  | 'subcommands'
  | 'lazy'
  | 'default'
  | 'command'
  | 'result'
  | 'invalid'
  | 'scalar'
  | 'file-refusal'
  | 'cli-error'
  | 'definition-error';

/** Which of argclass's classes a value is of, whichever copy made it. */
export function brandOf(value: unknown): Brand | undefined {
  // The brand is read from the prototype, because an author's proxy may throw at a key that it does not know.
  return typeof value === 'object' && value ? Object.getPrototypeOf(value)?.[BRAND] : undefined;
}

/** Makes `instanceof type` hold for what the same class of any copy has made. Subclasses keep the usual meaning. */
export function brand(type: { readonly prototype: object }, name: Brand): void {
  Object.defineProperty(type.prototype, BRAND, { value: name });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return this === type ? brandOf(value) === name : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
