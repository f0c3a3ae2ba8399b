import { changeFile, type Content } from '../../../host/files/change-file.js';
import { lineNumbersOf, withLine, withoutLine, type Loader } from './marked-line.js';

/** A file as text that gives the same bytes back, whatever they are. */
interface Decoded {
  /** What follows the byte order mark. A missing file has none. */
  readonly text: string | undefined;
  /** A text of argclass's, as it would stand in `text`. */
  readonly spell: (own: string) => string;
  readonly bytesOf: (text: string) => Buffer;
}

export interface LineChange {
  readonly hasChanged: boolean;
  /** The number of a line with the program's mark that only the user may change. */
  readonly leftLine: number | undefined;
}

/** Adds or removes the line that loads a program's script. */
export async function changeLine(path: string, change: 'add' | 'remove', loader: Loader): Promise<LineChange> {
  let leftLine: number | undefined;
  const hasChanged = await changeFile(path, (bytes) => {
    const { text: old, spell, bytesOf } = decode(bytes);
    const spelled = { ...loader, name: spell(loader.name), path: spell(loader.path) };
    const text = change === 'add' ? withLine(old, spelled) : old && withoutLine(old, spelled);
    const { marked, current } = lineNumbersOf(text ?? '', spelled);
    leftLine = change === 'add' && current.length ? undefined : marked[0];
    return text === undefined ? undefined : bytesOf(text);
  });
  return { hasChanged, leftLine };
}

/** Windows PowerShell writes UTF-16. Any other file is taken a byte at a time. */
function decode(bytes: Content): Decoded {
  const [mark = ''] = /^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.exec(bytes?.toString('latin1', 0, 3) ?? '') ?? [];
  const isWide = mark.length === 2 && !((bytes?.length ?? 0) % 2);
  const encoding = isWide ? 'utf16le' : 'latin1';
  const ordered = (units: Buffer): Buffer => (isWide && mark === '\xfe\xff' ? Buffer.from(units).swap16() : units);
  return {
    text: bytes && ordered(bytes.subarray(mark.length)).toString(encoding),
    spell: (own) => (isWide ? own : Buffer.from(own).toString('latin1')),
    bytesOf: (text) => Buffer.concat([Buffer.from(mark, 'latin1'), ordered(Buffer.from(text, encoding))]),
  };
}
