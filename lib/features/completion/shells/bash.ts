import type { Candidate } from '../../../core/declare/completer.js';
import type { Completions } from '../request.js';
import { POSIX, splitLine, type Quote, type ShellLine } from '../shell-line.js';
import { isUnfinished, type Responder } from './shell.js';

/** Values of COMP_TYPE. */
const LISTING = '63';
const CYCLING = '37';

/** Readline replaces only the end of a word. */
interface Replaced {
  /** The end that is replaced, as it was typed. */
  readonly text: string;
  /** The start of the word that must stay, as the program would receive it. */
  readonly kept: string;
}

type Fold = (text: string) => string;

/** The first line is an option for `compopt`, or `space`. The others are COMPREPLY. */
export const bash: Responder = async ({ line, variables, env, complete, matching }) => {
  const settings = variables.ARGCLASS_SETTINGS ?? '';
  const hasCompopt = settings.includes('compopt');
  const known = { ...env, ...assignmentsIn(variables.ARGCLASS_VARIABLES ?? '') };
  const split = splitLine(line, POSIX, known);
  const { text, quote } = readlineWord(line, ` \t\n${variables.ARGCLASS_BREAKS ?? ''}`);
  // Readline knows neither `$'…'` nor nested quotes. Where it misreads the quotes, it would misplace any reply.
  if (quote !== split.quote || (quote && text.length >= split.typed.length)) return ['space'];
  const aliased = splitLine(`alias ${variables.ARGCLASS_ALIAS ?? ''} `, POSIX, known).words.slice(0, -1);
  const completions = await complete({ ...split, words: [...aliased, ...split.words] });

  const kept = splitLine(line.slice(0, line.length - text.length), POSIX, known).words.at(-1) ?? '';
  const fold = foldOf(settings);
  const matches = fold && ((value: string, typed: string): boolean => fold(value).startsWith(fold(typed)));
  const { paths, lead } = completions;
  if (paths && hasCompopt && kept === lead && !(await matching({ ...completions, paths: undefined }, matches)).length) {
    return [paths === 'file' ? 'default' : 'dirnames'];
  }

  const found = await matching(completions, matches);
  const usable = found.filter((one) => one.value.startsWith(kept) || completions.candidates.includes(one));
  const reply = readlineReply(usable, completions, split, { text, kept }, variables.ARGCLASS_TYPE, fold);
  // bash 3.2 cannot be told to leave out the space, but it puts none after what two replies have in common.
  const [spacing, only, another] = reply;
  return !hasCompopt && spacing === 'nospace' && only && !another ? [...reply, `${only} `] : reply;
};

function assignmentsIn(text: string): Record<string, string> {
  return Object.fromEntries(Array.from(text.matchAll(/^(\w+)=(.*)$/gm), ([, name = '', value = '']) => [name, value]));
}

/** Readline's way to compare, if it is not exact, from the output of `bind -v`. */
function foldOf(settings: string): Fold | undefined {
  if (!settings.includes('completion-ignore-case on')) return undefined;
  const mapsCase = settings.includes('completion-map-case on');
  return (text) => (mapsCase ? text.replaceAll('_', '-') : text).toLowerCase();
}

/**
 * The end of the line that readline replaces, and the quote that it takes to be open. bash passes that end as `$2`, but
 * the completers of `sudo` and its like do not.
 */
function readlineWord(typed: string, breaks: string): { text: string; quote: string | undefined } {
  let start = 0;
  let opening = -1;
  for (let at = 0; at < typed.length; at++) {
    const char = typed.charAt(at);
    if (char === '\\' && typed[opening] !== "'") at++;
    else if (opening >= 0) opening = char === typed[opening] ? -1 : opening;
    else if (char === '"' || char === "'") opening = at;
    // `@` and `$` begin a host and a variable, and so stay with what follows.
    else if (breaks.includes(char)) start = '@$'.includes(char) ? at : at + 1;
  }
  return { text: typed.slice(opening >= 0 ? opening + 1 : start), quote: typed[opening] };
}

export function readlineReply(
  candidates: readonly Candidate[],
  { word, lead, paths }: Completions,
  { quote, endsInEscape }: ShellLine,
  { text, kept }: Replaced,
  type: string | undefined,
  fold: Fold = (same) => same,
): string[] {
  const values = candidates.map(({ value }) => value);
  const spacing = values.every(isUnfinished) ? 'nospace' : 'space';
  if (type === LISTING) {
    const known = Math.max(lead.length, paths ? word.lastIndexOf('/') + 1 : 0);
    return [spacing, ...values.map((value) => value.slice(known))];
  }

  // Readline inserts a reply as it is. So as much as can be of what was typed is kept, with its quotes, variables and
  // `~`, and the rest is escaped to match.
  const typed = text.slice(0, endsInEscape ? -1 : undefined);
  const folder = paths && !/["']/.test(typed) ? typed.slice(0, typed.lastIndexOf('/') + 1) : '';
  const spelled = (value: string): string => {
    if (value.startsWith(word) || !value.startsWith(kept)) return typed + escaped(value.slice(word.length), quote);
    return folder + escaped(value.slice(folder ? word.lastIndexOf('/') + 1 : kept.length), quote);
  };
  const replyFor = (value: string): string => {
    const reply = spelled(value);
    // Readline takes a leading quote for the opening one.
    return quote && reply.startsWith(quote) ? quote + reply : reply;
  };
  const replies = values.map(replyFor);
  const [only] = replies;
  // Readline closes an open quote, unless the text ends with that character.
  if (replies.length === 1 && quote && only?.endsWith(quote)) return [spacing, only + quote];
  // Readline also inserts what the replies have in common, which must not end inside an escape.
  const common = replyFor(commonStart(values, fold));
  const isCutShort = commonStart(replies, fold).length > common.length && type !== CYCLING;
  return [spacing, ...replies, ...(isCutShort ? [`${common} `] : [])];
}

function escaped(text: string, quote: Quote | undefined): string {
  if (quote === "'") return text.replaceAll("'", "'\\''");
  // Inside double quotes, a backslash before "!" would stay in the word.
  if (quote === '"') return text.replace(/["\\$`]/g, '\\$&').replaceAll('!', `"\\!"`);
  return text.replace(/[^\w@%+=:,./\u00a0-\uffff-]/g, '\\$&');
}

function commonStart(texts: readonly string[], fold: Fold): string {
  let common = texts[0] ?? '';
  for (const text of texts) while (!fold(text).startsWith(fold(common))) common = common.slice(0, -1);
  return common.replace(/[\ud800-\udbff]$/, '');
}
