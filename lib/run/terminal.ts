import type { Output } from '../core/declare/config.js';
import { english, type Messages } from '../messages/english.js';
import { measureFor } from '../print/style/measure.js';
import { paletteFor } from '../print/style/palette.js';
import type { Terminal } from '../print/style/terminal.js';
import { isStyled } from '../print/style/color.js';
import type { Run } from './run.js';

const NARROWEST = 20;

/** Loads what printing to a stream needs, and no more: `isNarrow` text needs no width tables. */
export async function terminalFor(run: Run, stream: Output, messages: Messages, isNarrow: boolean): Promise<Terminal> {
  const styled = await isStyled(run, stream);
  const columns = [stream.columns, Number(run.host.env.COLUMNS)].find(
    (count) => Number.isInteger(count) && Number(count) > 0,
  );
  return {
    styled,
    columns: Math.max(NARROWEST, columns ?? 80),
    isScreen: !!stream.isTTY && !!stream.columns,
    messages,
    palette: paletteFor(styled, run.config.styling),
    // A style or a catalogue of the author's can add any text.
    measure: await measureFor(isNarrow && messages === english && !(styled && run.config.styling)),
  };
}
