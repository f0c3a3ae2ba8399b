import type { WriteStream } from 'node:tty';
import type { Output } from '../../core/declare/config.js';
import { decideStyling, type StyleScene } from './detect.js';

/** Whether what goes to a stream is styled: as `option.color()` says, else `stylingMode`, else detection. */
export async function isStyled(scene: StyleScene, stream: Output): Promise<boolean> {
  const decision = decideStyling(scene, stream);
  if (decision !== undefined) return decision;
  const { createSupportsColor } = await import('supports-color');
  return !!createSupportsColor(stream as WriteStream, { sniffFlags: false });
}
