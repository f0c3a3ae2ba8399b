import type { Output } from '../../core/declare/config.js';
import { english, type Messages } from '../../messages/english.js';
import { isStyled } from './color.js';
import type { StyleContext } from './detect.js';
import { measureFor, type Measure } from './measure.js';
import { paletteFor, type Palette } from './palette.js';

const FEWEST_COLUMNS = 20;

/** All that layout needs to know of one output stream. */
export interface Terminal {
  readonly styled: boolean;
  readonly columns: number;
  /** Whether `columns` is the width of a real terminal. */
  readonly isScreen: boolean;
  /** The catalogue of the texts to print. */
  readonly messages: Messages;
  readonly palette: Palette;
  readonly measure: Measure;
}

/** Loads what printing to a stream needs, and no more: `isNarrow` text needs no width tables. */
export async function terminalFor(
  run: StyleContext,
  stream: Output,
  messages: Messages,
  isNarrow: boolean,
): Promise<Terminal> {
  const styled = await isStyled(run, stream);
  const columns = [stream.columns, Number(run.host.env.COLUMNS)].find(
    (count) => Number.isInteger(count) && Number(count) > 0,
  );
  return {
    styled,
    columns: Math.max(FEWEST_COLUMNS, columns ?? 80),
    isScreen: !!stream.isTTY && !!stream.columns,
    messages,
    palette: paletteFor(styled, run.config.styling),
    // A style or a catalogue of the author's can add any text.
    measure: await measureFor(isNarrow && messages === english && !(styled && run.config.styling)),
  };
}
