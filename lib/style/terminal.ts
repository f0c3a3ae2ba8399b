import type { Measure } from './measure.js';
import type { Palette } from './palette.js';

/** All that layout needs to know of one output stream. */
export interface Terminal {
  readonly styled: boolean;
  readonly columns: number;
  readonly palette: Palette;
  readonly measure: Measure;
}
