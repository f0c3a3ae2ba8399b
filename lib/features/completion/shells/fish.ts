import type { Candidate } from '../../../core/declare/completer.js';
import { splitLine, type ShellDialect } from '../shell-line.js';
import type { Responder } from './shell.js';

export const FISH: ShellDialect = { escapable: { '"': '"\\$\n', "'": "'\\" }, openers: '(', hasDollarForms: false };

/** Which paths fish is to list, the lead, the path after it as fish would read it, then the candidates. */
export const fish: Responder = async ({ line, complete }) => {
  const split = splitLine(line, FISH);
  const { word, lead, paths, candidates, others } = await complete(split);
  const path = split.typed.startsWith(lead)
    ? split.typed.slice(lead.length)
    : word.slice(lead.length).replace(/[^\w/.\u00a0-\uffff-]/g, '\\$&');
  const start = /\n/.test(lead + path) ? ['none', '', ''] : [paths ?? 'none', lead, path];
  return [...start, ...[...candidates, ...(await others())].map(fishEntry)];
};

export function fishEntry({ value, description }: Candidate): string {
  return description ? `${value}\t${description}` : value;
}
