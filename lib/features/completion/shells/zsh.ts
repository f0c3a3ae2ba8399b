import type { Candidate } from '../../../core/declare/completer.js';
import type { Completions } from '../request.js';
import { POSIX, splitLine } from '../shell-line.js';
import { asTyped, isUnfinished, type Responder } from './shell.js';

export const zsh: Responder = async ({ line, complete }) => {
  const completions = await complete(splitLine(line, POSIX));
  return zshReply([...asTyped(completions), ...(await completions.others())], completions);
};

/** Which paths zsh is to list, the length of the lead, then entries for `_describe`, after `+` if a space follows. */
export function zshReply(candidates: readonly Candidate[], { lead, paths }: Completions): string[] {
  // `_describe` cuts each entry at its first bare colon.
  const escaped = (text: string): string => text.replace(/[\\:]/g, '\\$&');
  // zsh counts the lead as it was typed, so one that may have needed escapes stays on the candidates.
  const known = paths || /^[\w=,.+/-]*$/.test(lead) ? lead : '';
  const entries = candidates.map(({ value, description }) => {
    const text = description ? `:${description.replaceAll('\\', '\\\\')}` : '';
    return `${isUnfinished(value) ? '-' : '+'}${escaped(value.slice(known.length))}${text}`;
  });
  return [paths ?? 'none', String([...known].length), ...entries];
}
