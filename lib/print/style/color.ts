import type { WriteStream } from 'node:tty';
import type { Output } from '../../core/declare/config.js';
import { decideStyling, type StyleContext } from './detect.js';

/** Whether what goes to a stream is styled: as `option.color()` says, else `stylingMode`, else detection. */
export async function isStyled(context: StyleContext, stream: Output): Promise<boolean> {
  const decision = decideStyling(context, stream);
  if (decision !== undefined) return decision;
  const { createSupportsColor } = await import('supports-color');
  return !!createSupportsColor(stream as WriteStream, { sniffFlags: false });
}
