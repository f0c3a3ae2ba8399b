import { withHome } from '../../../host/files/paths.js';
import { unicodePattern } from '../../../text/unicode-pattern.js';
import type { Matcher } from '../request.js';
import { isUnfinished, type Responder } from './shell.js';

const CLOSERS: Readonly<Record<string, string>> = { '$"': '"', "$'": "'", '(': ')', '[': ']', '{': '}' };
/** A raw string, a double-quoted one, or one without escapes. The last string of a line may be open. */
const STRING = /r(#+)'(.*?)(?:'\1|$)|"((?:\\.?|[^"\\])*)"?|'([^']*)'?|`([^`]*)`?/gs;

/** The script sends Nushell's spans. The reply is the JSON of what an external completer returns. */
export const nushell: Responder = async ({ line, variables, env, complete, matching }) => {
  const spans = line.split('\x1f').slice(1);
  const tokens = tokensOf(spans);
  // Only Nushell knows what an expression comes to, and null leaves the word to it.
  if (tokens.at(-1) !== spans.at(-1) || /^[$([{]/.test(tokens.at(-1) ?? '')) return ['null'];
  const completions = await complete({ words: tokens.map(unquoted) });
  const candidates = await matching(completions, matcherOf(variables.ARGCLASS_SETTINGS ?? ''));

  const { lead, paths } = completions;
  const opening = tokens.at(-1)?.charAt(0);

  const suggestions = candidates.map(({ value, description }) => {
    // Nushell expands `~` only at the start of a bare word.
    const isHome = paths && value.startsWith(`${lead}~/`);
    const whole = isHome ? lead + (withHome(value.slice(lead.length), env) ?? value.slice(lead.length)) : value;
    const text = isHome && !lead && isBare(value.slice(1)) ? value : quoted(whole, opening);
    return { value: isUnfinished(value) ? text : `${text} `, display_override: value, description };
  });
  return [JSON.stringify(suggestions)];
};

/** An expression arrives as a span for each of its parts, but is one word. */
function tokensOf(spans: readonly string[]): string[] {
  const tokens: string[] = [];
  const awaited: string[] = [];
  for (const span of spans) {
    // Spans do not say where the blanks were, so `$env.HOME`, `--to=(pwd)` and `(pwd)/x` are known by their looks.
    const goesOn = awaited.length || /^\$(env|nu)\0|=\0\($|\)\0[/\\.:]/.test(`${tokens.at(-1)}\0${span}`);
    tokens.push(goesOn ? `${tokens.pop()}${span}` : span);
    const part = span.trim();
    if (part === awaited.at(-1)) awaited.pop();
    else if (Object.hasOwn(CLOSERS, part)) awaited.push(CLOSERS[part] as string);
  }
  return tokens;
}

function unquoted(token: string): string {
  return token.replace(
    STRING,
    (_, _hashes, raw?: string, double?: string, single?: string, ticked?: string) =>
      raw ?? double?.replace(/\\(.?)/gs, '$1') ?? single ?? ticked ?? '',
  );
}

const BARE = unicodePattern('^[\\p{L}\\p{M}\\p{N}_@%+=:,./-]+$');

function isBare(word: string): boolean {
  // Three dots stand for "../..".
  return BARE().test(word) && !word.includes('...');
}

/** Nushell inserts what the candidates share only if it extends the word, so a quote that was typed is kept. */
function quoted(word: string, opening: string | undefined): string {
  if (isBare(word) && opening !== '"' && opening !== "'") return word;
  return opening === '"' || word.includes("'") ? `"${word.replace(/["\\]/g, '\\$&')}"` : `'${word}'`;
}

/** Nushell shows all that an external completer returns, so the user's `algorithm` and `case_sensitive` apply here. */
function matcherOf(settings: string): Matcher {
  const [algorithm, caseSensitive] = settings.split(' ');
  const fold = (text: string): string => (caseSensitive === 'true' ? text : text.toLowerCase());
  return (value, typed) => {
    const [text, wanted] = [fold(value), fold(typed)];
    if (algorithm === 'substring') return text.includes(wanted);
    if (algorithm !== 'fuzzy') return text.startsWith(wanted);
    let at = 0;
    return [...wanted].every((letter) => (at = text.indexOf(letter, at) + 1) > 0);
  };
}
