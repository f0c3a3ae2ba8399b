import type { ClassDraft, Expression, Member, ConversionNote } from './draft.js';
import { keyOf, oneLine } from './source-text.js';

const WIDTH = 100;
const LONGEST_QUOTE = 30;

const HEAD = [
  '// Each run() is empty: move the action of its command there. In it, presentArgs(this, TheClass)',
  '// gives the values that commander gave. Start the program with runCli(App).',
];

/** The module that declares these classes. */
export function printModule(classes: readonly ClassDraft[]): string {
  const used = classes.flatMap(({ sections }) => sections.flat().flatMap(({ field }) => field?.imports ?? []));
  const names = [...new Set(['Command', ...used])].sort((one, other) => one.localeCompare(other, 'en'));
  const imports = listed('', 'import {', names, "} from 'argclass';");
  return `${[[...HEAD, ...imports], ...classes.map(printClass)].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** A line for each note, which names its command. */
export function printNotes(classes: readonly ClassDraft[]): string[] {
  return classes.flatMap(({ title, sections }) =>
    sections.flat().flatMap(({ notes = [] }) => notes.map(({ text }) => oneLine(`${title}: ${text}`))),
  );
}

function printClass({ name, sections }: ClassDraft): string[] {
  const body = sections.map((members) => members.flatMap(printMember)).filter((lines) => lines.length);
  return [`export class ${name} extends Command {`, ...body.flatMap((lines) => [...lines, '']), '  run() {}', '}'];
}

function printMember({ notes = [], field }: Member): string[] {
  return [...notes.flatMap(printNote), ...(field ? printField(`static ${keyOf(field.name)} =`, field.value) : [])];
}

function printField(head: string, value: Expression): string[] {
  if ('entries' in value) return listed('  ', `${head} ${value.start}`, value.entries, `${value.end};`);
  const { start, calls = [] } = value;
  const whole = `  ${head} ${start}${calls.join('')};`;
  if (whole.length <= WIDTH || calls.length < 2) return [whole];
  return [`  ${head} ${start}`, ...calls.map((call, at) => `    ${call}${at === calls.length - 1 ? ';' : ''}`)];
}

function listed(indent: string, start: string, entries: readonly string[], end: string): string[] {
  const whole = `${indent}${start} ${entries.join(', ')} ${end}`;
  if (whole.length <= WIDTH) return [whole];
  return [indent + start, ...entries.map((entry) => `${indent}  ${entry},`), indent + end];
}

// No comment begins with the author's text, which could be a directive to the compiler.
function printNote({ text, quote }: ConversionNote): string[] {
  const lines = oneLine(`TODO: ${text}`).match(/\S.{0,93}(?= |$)|\S+/g) ?? [];
  return [
    ...lines.map((line, at) => `  // ${at ? line.replace(/^(?=[@#/])/, '... ') : line}`),
    ...(quote ? quotedLines(quote) : []).map((line) => `  // > ${oneLine(line)}`.trimEnd()),
  ];
}

/** A function's source starts at its first token, and its other lines still have the indent of their file. */
function quotedLines(quote: string): string[] {
  const [first = '', ...others] = quote.replaceAll('\t', '  ').split(/\r?\n/);
  const indent = Math.min(...others.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const lines = [first, ...others.map((line) => line.slice(indent))];
  return lines.length > LONGEST_QUOTE ? [...lines.slice(0, LONGEST_QUOTE), '...'] : lines;
}
