import { english, type Messages } from './english.js';
import type { Phrase } from './phrase.js';
import { say } from './say.js';

type GivenMessages = Partial<Messages> | { readonly default: GivenMessages };

/** The part of a run's settings that chooses its catalogue. */
export interface MessagesSetting {
  readonly messages?: GivenMessages | (() => unknown);
}

/** The catalogue of a run: the setting `messages`, with English in its gaps. */
export async function messagesFor({ messages }: MessagesSetting): Promise<Messages> {
  return withEnglish((typeof messages === 'function' ? await messages() : messages) as GivenMessages | undefined);
}

/** The catalogue for reporting a failure: English if the run's own cannot be loaded, which may be that very failure. */
export function messagesOrEnglish(config: MessagesSetting): Promise<Messages> {
  return messagesFor(config).catch(() => english);
}

/** Gives a function that puts a phrase into the words of a run's catalogue. */
export async function wordingFor(config: MessagesSetting): Promise<(phrase: Phrase) => string> {
  const messages = await messagesFor(config);
  return (phrase) => say(messages, phrase);
}

/** Fills the gaps of a catalogue, or of a module that exports one as its default. */
export function withEnglish(given: GivenMessages | undefined): Messages {
  if (!given) return english;
  if (typeof given !== 'object') throw new TypeError('messages must be an object, or a function that gives one');
  // Twice for a CommonJS module, whose `exports.default` arrives as `default.default`.
  if ('default' in given) return withEnglish(given.default);
  const entries = Object.entries(english).map(([key, fallback]) => {
    const entry: unknown = given[key as keyof Messages] ?? fallback;
    if (typeof entry === typeof fallback) return [key, entry];
    // A language may have no use for an entry's values.
    if (typeof entry === 'string') return [key, () => entry];
    throw new TypeError(`messages.${key} must be a ${typeof fallback}`);
  });
  return Object.fromEntries(entries) as Messages;
}
