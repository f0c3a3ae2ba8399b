import { english, type Messages } from './english.js';

type Given = Partial<Messages> | { readonly default: Given };

/** The catalogue of a run: the setting `messages`, with English in its gaps. */
export async function messagesFor({ messages }: { readonly messages?: Given | (() => unknown) }): Promise<Messages> {
  let given = (typeof messages === 'function' ? await messages() : messages) as Given | undefined;
  // Twice for a CommonJS module, whose `exports.default` arrives as `default.default`.
  while (given && 'default' in given) given = given.default;
  return given ? { ...english, ...given } : english;
}
