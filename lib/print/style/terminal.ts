import type { Messages } from '../../messages/english.js';
import type { Measure } from './measure.js';
import type { Palette } from './palette.js';

/** All that layout needs to know of one output stream. */
export interface Terminal {
  readonly styled: boolean;
  readonly columns: number;
  /** Whether `columns` is the width of a real terminal. */
  readonly isScreen: boolean;
  /** The language that it is addressed in. */
  readonly messages: Messages;
  readonly palette: Palette;
  readonly measure: Measure;
}
