// Knows the usual parser functions by their source. None is called, since a parser may read a file or end the process.
import type { ValueParser } from './commander.js';

/** What a parser function does. */
export type KnownParser =
  | { readonly does: 'convert'; readonly code: string; readonly type: string }
  | { readonly does: 'collect'; readonly separator?: string }
  | { readonly does: 'count' };

// In these patterns `text` is the function's first parameter, and `all` its second.
const SEPARATOR = String.raw`'([ ,;:|/+=]+)'`;
const TRIMMED_OR_CASED = String.raw`text(?:\.(?:trim|toLowerCase|toUpperCase)\(\))*`;
const SPLIT = String.raw`${TRIMMED_OR_CASED}\.split\(${SEPARATOR}\)(?:\.map\(\(item\) => item\.trim\(\)\)|\.filter\(Boolean\))*`;
const COMPARED = String.raw`${TRIMMED_OR_CASED} [=!]== '[\w-]*'`;
const numberOf = (word: string): string =>
  String.raw`(?:Number\.)?parse(?:Int\(${word}(?:, \d+)?\)|Float\(${word}\))|Number\(${word}\)|\+${word}`;
const ALL = String.raw`(?:all|\(all(?:\|\||\?\?)\[\]\))`;

const CONVERSIONS: readonly (readonly [pattern: string, type: string])[] = [
  [numberOf('text'), 'number'],
  [TRIMMED_OR_CASED, 'string'],
  [SPLIT, 'string[]'],
  [String.raw`${SPLIT}\.map\((?:Number|\(item\) => (?:${numberOf('item')}))\)`, 'number[]'],
  [COMPARED, 'boolean'],
  ...['true', 'false'].map((value) => [String.raw`${COMPARED} \? ${value} : text`, `string | ${value}`] as const),
  [String.raw`JSON\.parse\(text\)`, 'unknown'],
  [String.raw`new RegExp\(text\)`, 'RegExp'],
  [String.raw`new Date\(text\)`, 'Date'],
];

const COLLECTIONS = [
  String.raw`${ALL}\.concat\((?:text|\[text\])\)|\[\.\.\.${ALL}, text\]|all\.push\(text\)[;,] ?(?:return )?all`,
  String.raw`all\?(?:all\.concat\((?:text|\[text\])\)|\[\.\.\.all, text\]):\[text\]`,
  String.raw`all\?\.concat\((?:text|\[text\])\)(?:\|\||\?\?)\[text\]`,
  String.raw`${ALL}\.concat\(text\.split\(${SEPARATOR}\)\)`,
  String.raw`\[\.\.\.${ALL}, \.\.\.text\.split\(${SEPARATOR}\)\]`,
];

const BUILT_IN = new Map<unknown, string>([
  [parseInt, 'parseInt(text)'],
  [parseFloat, 'parseFloat(text)'],
  [Number, 'Number(text)'],
  [String, 'text'],
  [JSON.parse, 'JSON.parse(text)'],
]);

export function sourceOf(parser: unknown): string {
  return typeof parser === 'function' ? Function.prototype.toString.call(parser) : '';
}

/** What the function does, if the whole of it is one of the usual forms. */
export function knownParserOf(parser: ValueParser): KnownParser | undefined {
  const body = BUILT_IN.get(parser) ?? bodyOf(sourceOf(parser)) ?? '';
  const match = (pattern: string): RegExpExecArray | null => new RegExp(`^(?:${pattern})$`).exec(body);
  const type = CONVERSIONS.find(([pattern]) => match(pattern))?.[1];
  if (type) return { does: 'convert', code: body, type };
  const collection = COLLECTIONS.map(match).find((found) => found);
  if (collection) return { does: 'collect', separator: collection[1] };
  return match(String.raw`all\+1|\+\+all|\(all(?:\|\||\?\?)0\)\+1`) ? { does: 'count' } : undefined;
}

interface Guess {
  readonly collects: boolean;
  readonly isNumber: boolean;
  /** Whether the function gives some words back as they are. */
  readonly keepsText: boolean;
  readonly separator: string | undefined;
}

/** What an unknown function seems to give, so that the field which stands in for it is of some use. */
export function guessAt(parser: ValueParser): Guess {
  const source = sourceOf(parser);
  return {
    keepsText: /(?:return |[?:|] ?)text(?: ?:|[;}]|\)?$)/.test(normalized(source) ?? ''),
    collects: /^[^)]*,/.test(source) && /\.(?:concat|push)\(|\[\s*\.\.\./.test(source),
    isNumber: /\b(?:parseInt|parseFloat|Number)\(/.test(source) && !/\.split\(/.test(source),
    separator: /\.split\((['"])([,;])\1\)/.exec(source)?.[2],
  };
}

/** The body of a function, without `return`. */
function bodyOf(source: string): string | undefined {
  const body = normalized(source)
    ?.replace(/\.map\((?:function)?\(?([\w$]+)\)?(?:=>)?\{return ([^{};]*);?\}\)/g, '.map($1=>$2)')
    .replace(/\.map\(\(?([\w$]+)\)?=>\1\.trim\(\)\)/g, '.map((item) => item.trim())')
    .replace(/\.map\(\(?([\w$]+)\)?=>([\w.]+\(|\+)\1(?![\w$])/g, '.map((item) => $2item')
    .replace(
      /([=!]==)('[\w-]*')(?:\?(\w+):)?/,
      (_, sign, word, value) => ` ${sign} ${word}${value ? ` ? ${value} : ` : ''}`,
    );
  return body?.startsWith('{') ? /^\{(.*?)return (.*?);?\}$/.exec(body)?.slice(1).join('') : body;
}

/** What follows a function's parameters, with fixed spacing, quotes and names of parameters. */
function normalized(source: string): string | undefined {
  const head = /^(?:function\b)?\s*[\w$]*\s*\(\s*([\w$]*)\s*(?:,\s*([\w$]+)\s*(?:=\s*(?:\[\]|0)\s*)?)?\)\s*(?:=>)?/;
  const [start, first, second] = /^([\w$]+)\s*=>/.exec(source) ?? head.exec(source) ?? [];
  if (!start) return undefined;

  const tokens = source.slice(start.length).match(/'[^']*'|"[^"]*"|[\w$]+|\S/g) ?? [];
  const renamed = tokens.map((token, at) => {
    if (tokens[at - 1] === '.' && tokens[at - 2] !== '.') return token;
    if (token === first || token === second) return token === first ? 'text' : 'all';
    // A variable from outside the function must not pass for a parameter.
    if (token === 'text' || token === 'all') return `outer_${token}`;
    return /^(?:new|return|,)$/.test(token) ? `${token} ` : token.replace(/^"(.*)"$/, "'$1'");
  });
  return renamed.join('');
}
