// One line of a start-up file. Its mark also notes what else had to be added for it, so that this can be taken back.
// Users keep these lines across upgrades, so the mark must not change.

const MARK = '# argclass: completion for ';
const NEW_FILE = ' (new file)';
/** By the number of line breaks that were put before the line. */
const BREAK_NOTES = ['', ' (new line)', ' (new lines)'];
/** The indent, the command, the program's name, the note and the line break. */
const PARTS = /^([ \t]*)(.*) # argclass: completion for ([^ \r\n]+)( \(new (?:file|lines?)\))?[ \t]*(\r?\n?)$/;
/** The path of a script, as `places.ts` writes it for any shell. */
const PATH = /^(?:\(Join-Path \$HOME )?(?:\(\[regex]::Unescape\()?(?:[\w./~-]|\\.|'[^']*')+\)*$/;
/** A line up to its comment. */
const CODE = /^(?:\\.|'[^']*'|"(?:\\.|[^"\\])*"|[^#]|(?<=[^\s&|;])#)*/;
/** The end of code that needs a further command. */
const OPEN_END = /(?:[&|]&|[|{(]|(?:^|[\s;])(?:if|then|elif|else|while|until|do))$/;
/** A backslash, or PowerShell's backtick, joins the next line to its own. */
const CONTINUATION = /[\\`]\r?\n?$/;

/** What makes the line that loads one program's script. */
export interface Loader {
  /** The program's name. */
  readonly name: string;
  /** The script's path, as a word of the shell. */
  readonly path: string;
  readonly commandFor: (path: string) => string;
}

interface WrittenLine {
  readonly indent: string;
  readonly path: string;
  readonly note: string;
  readonly end: string;
}

export function markedLine({ name, path, commandFor }: Loader): string {
  return `${commandFor(path)} ${MARK}${name}`;
}

/** The numbers of the lines that have the program's mark, and of those among them that are as `withLine` writes them. */
export function lineNumbersOf(text: string, loader: Loader): { marked: number[]; current: number[] } {
  const numbersOf = (test: (line: string) => boolean): number[] =>
    linesOf(text).flatMap((line, at) => (test(line) ? [at + 1] : []));
  return {
    marked: numbersOf((line) => line.split(MARK)[1]?.split(/[ \t\r\n;]/)[0] === loader.name),
    current: numbersOf((line) => asWritten(line, loader)?.path === loader.path),
  };
}

/** The text with the line in place of an earlier one, or at its end if it has none. A missing file has no text. */
export function withLine(text: string | undefined, loader: Loader): string {
  const line = markedLine(loader);
  if (text === undefined) return `${line}${NEW_FILE}\n`;
  const lines = linesOf(text);
  const { at, old } = lastChangeable(lines, loader) ?? { at: -1 };
  if (old) return lines.with(at, old.indent + line + old.note + old.end).join('');
  if (lineNumbersOf(text, loader).marked.length) return text;

  // A file whose lines all end with CRLF is for a shell that takes them.
  const end = text.includes('\r\n') && !/(?<!\r)\n/.test(text) ? '\r\n' : '\n';
  // An empty line ends a command that would otherwise go on in the new line.
  const breaks = Number(!!text && !text.endsWith('\n')) + Number(CONTINUATION.test(text));
  return text + end.repeat(breaks) + line + BREAK_NOTES[breaks] + end;
}

/** The text as it was before the program's line, or `undefined` if the file was made for that line. */
export function withoutLine(text: string, loader: Loader): string | undefined {
  const lines = linesOf(text);
  const { at, old } = lastChangeable(lines, loader) ?? { at: -1 };
  if (!old) return text;
  lines.splice(at, 1);
  if (old.note === NEW_FILE && !lines.length) return undefined;

  // The line of another program needs what the note stands for too, and takes the note over.
  const [, indent, command, name, note, end] = PARTS.exec(lines[at] ?? '') ?? [];
  if (name && !note && old.note) lines[at] = `${indent}${command} ${MARK}${name}${old.note}${end}`;
  const rest = lines.join('');
  const added = at < lines.length ? '' : old.end.repeat(Math.max(BREAK_NOTES.indexOf(old.note), 0));
  return withoutLine(rest.endsWith(added) ? rest.slice(0, rest.length - added.length) : rest, loader);
}

/** The program's last line that is exactly as it was written, and stands on its own. */
function lastChangeable(lines: readonly string[], loader: Loader): { at: number; old: WrittenLine } | undefined {
  const at = lines.findLastIndex((line, index) => asWritten(line, loader) && standsAlone(lines.slice(0, index)));
  return at < 0 ? undefined : { at, old: asWritten(lines[at] as string, loader) as WrittenLine };
}

/** The parts of a line, if an installation of this program has written it, for any path. */
function asWritten(line: string, { name, commandFor }: Loader): WrittenLine | undefined {
  const [, indent = '', command = '', owner, note = '', end = ''] = (line.includes(MARK) && PARTS.exec(line)) || [];
  // Each command has the path twice.
  const start = commandFor('\0').indexOf('\0');
  const path = command.slice(start, start + (command.length - commandFor('').length) / 2);
  return owner === name && PATH.test(path) && command === commandFor(path) ? { indent, path, note, end } : undefined;
}

/** Whether the lines before a command are complete without it. */
function standsAlone(before: readonly string[]): boolean {
  const codeOf = (line: string): string => CODE.exec(line)?.[0].trim() ?? '';
  return !CONTINUATION.test(before.at(-1) ?? '') && !OPEN_END.test(codeOf(before.findLast(codeOf) ?? ''));
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
