import type { Output } from '../../core/declare/config.js';
import type { Parser } from '../../core/parse/parser.js';
import { foresee } from '../../core/sources/foresight.js';
import type { Scene } from '../scene.js';
import { detectStyling } from './detect.js';

/** Whether what goes to a stream is styled: as `option.color()` says, else `stylingMode`, else detection. */
export async function isStyled({ parser, config, host }: Scene, stream: Output): Promise<boolean> {
  const mode = { on: 'always', off: 'never', autodetect: 'auto' }[config.stylingMode ?? 'autodetect'];
  const choice = colorChoice(parser) ?? mode;
  return choice === 'auto' ? detectStyling(stream, host) : choice === 'always';
}

/** The last word on colour, also among the words and the variable that `--help` has kept from being read. */
function colorChoice(parser: Parser): unknown {
  if (!parser.scope.has('setsStyling')) return undefined;
  const { occurrences } = foresee(parser);
  return occurrences.findLast(({ slot }) => slot.argument.spec.setsStyling && slot.value)?.slot.value;
}
