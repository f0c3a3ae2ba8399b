import type { Config } from '../declare/config.js';
import type { Messages } from './english.js';

/** The catalogue of a run, for code that is loaded far more often than it has something to say. */
export async function loadMessages(config: Pick<Config, 'messages'>): Promise<Messages> {
  return (await import('./load.js')).messagesFor(config);
}
