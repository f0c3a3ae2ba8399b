import type { Program } from '../declare/args.js';
import type { Candidate } from '../declare/completer.js';
import type { Environment } from '../declare/config.js';
import { escapeControls, stripStyles } from '../text/escape.js';
import { complete } from './complete.js';
import { withPaths } from './paths.js';
import type { CompletionHost, Completions } from './request.js';
import { REPLY_MARK, type Shell } from './shells/shell.js';

/** The text that answers a script's request. */
export async function answerShell(
  program: Program,
  shell: Shell,
  request: Environment,
  host: CompletionHost,
): Promise<string> {
  const line = shell.split(request.ARGCLASS_LINE ?? '', host.env);
  const completions: Completions = line.isRedirection
    ? { word: line.words.at(-1) ?? '', lead: '', candidates: [], paths: 'file' }
    : await complete(program, line.words, host);
  const candidates = showable(shell.listsPaths ? completions.candidates : await withPaths(completions, host));
  // The first line break ends whatever the program has printed so far.
  return `\n${[REPLY_MARK, ...shell.reply({ line, completions, candidates, request })].join('\n')}\n`;
}

/** A control character can neither pass through a reply's lines nor be safely shown. */
export function showable(candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .filter(({ value }) => value && escapeControls(value) === value)
    .map(({ value, description }) => ({
      value,
      description: description && escapeControls(stripStyles(String(description)).replace(/\s+/g, ' ')),
    }));
}
