/**
 * Where a value came from. Later releases may add kinds.
 *
 * @example
 * this.sourceOf(App, 'port'); // { kind: 'env', name: 'PORT' }
 */
export type Source =
  /** `name` is the option as typed, or the positional's `<name>`. `index` is its last position in `argv`. */
  | { readonly kind: 'argv'; readonly name: string; readonly index: number }
  /** `name` is the variable. */
  | { readonly kind: 'env'; readonly name: string }
  /** `key` is dotted inside a subcommand's object: `deploy.replicas`. `profile` is set for a profile's value. */
  | { readonly kind: 'config'; readonly file: string; readonly key: string; readonly profile?: string }
  /** A person's answer to a question. */
  | { readonly kind: 'prompt' }
  /** A value given to `call()`, or by an agent to a tool. */
  | { readonly kind: 'call' }
  | { readonly kind: 'initial' }
  | { readonly kind: 'default' };
