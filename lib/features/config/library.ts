import { FileRefusal } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { escapeControls } from '../../text/escape.js';

// What the formats share that an optional peer reads.

/** The libraries need hundreds of bytes for each token of a file, and all must fit a heap of 512 MiB. */
const MOST_CHARACTERS = 4 * 2 ** 20;
const MOST_MARKS = 2 ** 18;

/** Refuses a text that is too long, or has too many of the `marks` with which its format makes a line or a value. */
export function checkSize(text: string, marks: RegExp, format: string): void {
  if (text.length > MOST_CHARACTERS || text.length - text.replace(marks, '').length > MOST_MARKS)
    throw new FileRefusal(phrase('formatTooLarge', { format }));
}

/** The refusal for a failed import. Each runtime and bundler has its own error, but all name a missing package. */
export function failureToImport(error: unknown, name: string, format: string): FileRefusal {
  const said = String((error as Partial<Error> | undefined)?.message ?? error);
  if (new RegExp(String.raw`(?:^|[\s"'])${name}(?:$|[\s"',])`).test(said))
    return new FileRefusal(phrase('formatNeedsPackage', { format, name }), phrase('installFormatPackage', { name }));
  const reason = phrase('formatPackageFailed', { format, name, detail: escapeControls(said.replace(/\n.*/s, '')) });
  return new FileRefusal(reason, said.startsWith('Dynamic require') ? phrase('bundleLacksRequire') : undefined);
}

/** A no-break space or the like, where the syntax has a space: in the indentation, or beside a sign. */
const INVISIBLE = /(?<=^[ \t]*|[-:=])[\u00a0\u2000-\u200b\u202f\u3000]|[\u00a0\u2000-\u200b\u202f\u3000](?=[:=])/;
const LONGEST_SEARCHED = 200;

/** The refusal of a mistake in the syntax. It names the habits of pasted text, which no library tells apart. */
export function mistakeAt(text: string, offset: number, reason: Phrase): FileRefusal {
  if (text.trimStart().startsWith('```')) return refusalAt(text, text.indexOf('`'), phrase('jsonFence'));
  const start = text.slice(0, offset).lastIndexOf('\n') + 1;
  const found = INVISIBLE.exec(text.slice(start, start + LONGEST_SEARCHED).replace(/\n.*/s, ''));
  if (!found) return refusalAt(text, offset, reason);
  const code = found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  return refusalAt(text, start + found.index, phrase('invisibleSpace', { code }));
}

export function refusalAt(text: string, offset: number, reason: Phrase): FileRefusal {
  const lines = text.slice(0, offset).split('\n');
  return new FileRefusal(
    phrase('placeInFile', { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, reason }),
  );
}
