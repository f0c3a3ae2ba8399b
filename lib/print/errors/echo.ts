import { isAddress } from '../../text/address.js';
import { clip, escapeControls, shellWord, shorten } from '../../text/escape.js';
import type { Measure } from '../style/measure.js';

/** A word to point at, or a part of it. */
export interface Mark {
  readonly index: number;
  readonly start?: number;
  readonly end?: number;
}

/** A command line to show again. Its words are asked for one by one, since there may be a million. */
export interface EchoedLine {
  readonly program: string;
  readonly length: number;
  /** The words from here on are left out. */
  readonly end: number;
  wordAt(index: number): string;
  readonly marks: readonly Mark[];
}

/** A word as it is shown, and the carets that go under it, padded to the same width. */
interface Piece {
  readonly text: string;
  readonly carets: string;
}

const CUT = '...';
const CUT_PIECE: Piece = { text: CUT, carets: '   ' };

/** The line and its carets, cut down to what fits around the marks. */
export function echo(line: EchoedLine, columns: number, measure: Measure): [text: string, carets: string] {
  const shown = new Map<number, Piece>();
  const layOut = (): Piece[] => {
    const indexes = [...shown.keys()].sort((a, b) => a - b);
    const pieces = indexes.flatMap((index, at) => [
      ...(index > (indexes[at - 1] ?? -2) + 1 ? [CUT_PIECE] : []),
      shown.get(index) as Piece,
    ]);
    return (indexes.at(-1) ?? -1) < line.length - 1 ? [...pieces, CUT_PIECE] : pieces;
  };
  const fits = (): boolean => layOut().reduce((width, { carets }) => width + carets.length + 1, -1) <= columns;
  const show = (index: number): void =>
    void shown.set(index, pieceOf(line, index, columns - 2 * (CUT.length + 1), measure));
  const tryToShow = (index: number): boolean => {
    if (index < -1 || index >= line.end || shown.has(index)) return false;
    show(index);
    // The first mark is shown even if it is a URL or a path that is wider than the screen.
    return shown.size === 1 || fits() || !shown.delete(index);
  };

  // The program's name is word -1.
  for (let index = -1; index < line.end && line.end < columns; index++) show(index);
  if (!shown.size || !fits()) {
    shown.clear();
    for (const { index } of line.marks) tryToShow(index);
    for (let grew = true; grew;) {
      grew = [...shown.keys()].flatMap((index) => [index - 1, index + 1]).filter(tryToShow).length > 0;
    }
  }
  const pieces = layOut();
  return [
    pieces.map(({ text }) => text).join(' '),
    pieces
      .map(({ carets }) => carets)
      .join(' ')
      .trimEnd(),
  ];
}

function pieceOf(line: EchoedLine, index: number, room: number, measure: Measure): Piece {
  const word = index < 0 ? line.program : line.wordAt(index);
  const marks = line.marks.filter((mark) => mark.index === index);
  const isKeptWhole = isAddress(word);
  const clipped = isKeptWhole ? shorten(word) : clip(word, room);
  // A masked word reads better bare, and a program's name may be several words.
  let text = escapeControls(index < 0 || /^[^\s']*\*\*\*[^\s']*$/.test(clipped) ? clipped : shellWord(clipped));
  for (let length = text.length; !isKeptWhole && measure.width(text) > room;) text = clip(text, --length);

  const width = measure.width(text);
  const carets = Array<string>(width).fill(' ');
  for (const { start = 0, end = word.length } of marks) {
    const isExact = text === word && start < Math.min(end, word.length);
    carets.fill(
      '^',
      isExact ? measure.width(word.slice(0, start)) : 0,
      isExact ? measure.width(word.slice(0, end)) : width,
    );
  }
  return { text, carets: carets.join('') };
}
