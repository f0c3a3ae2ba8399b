import { wellFormed } from '../print/data/json-data.js';
import { clip, printable, stripStyles } from '../text/escape.js';
import type { Call, Notify } from './service.js';
import type { ItemListener } from './tool-presenter.js';

/** So many items are each told of. After them, a client hears of one in each interval, and only while it reads. */
const FIRST_ITEMS = 100;
const INTERVAL_MS = 100;
const LONGEST_MESSAGE = 1000;

/** Tells a client of a call's items as they come, if it has asked for progress. */
export function progressFor({ _meta }: Call, notify: Notify, mask: (text: string) => string): ItemListener | undefined {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return undefined;
  let unsent = 0;
  let sentAt = 0;
  return (progress, text) => {
    if (progress > FIRST_ITEMS && (unsent || performance.now() - sentAt < INTERVAL_MS)) return;
    const message = wellFormed(clip(printable(mask(stripStyles(text())), false), LONGEST_MESSAGE));
    sentAt = performance.now();
    unsent++;
    // A client that has left is noticed by the end of the input.
    const settled = (): number => unsent--;
    notify({ method: 'notifications/progress', params: { progressToken, progress, message } }).then(settled, settled);
  };
}
