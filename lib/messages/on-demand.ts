import type { Messages } from './english.js';
import type { MessagesSetting } from './load.js';

/** The catalogue of a run, for code that is loaded far more often than it has something to say. */
export async function loadMessages(config: MessagesSetting): Promise<Messages> {
  return (await import('./load.js')).messagesFor(config);
}
