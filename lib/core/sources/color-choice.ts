import type { Parser } from '../parse/parser.js';
import { lookAhead } from './look-ahead.js';

/** The last word on colour, also among the words and the variable that `--help` has kept from being read. */
export function colorChoiceOf(parser: Parser): unknown {
  if (!parser.scope.has('setsStyling')) return undefined;
  const { occurrences, scope } = lookAhead(parser);
  const given = occurrences.findLast(({ slot }) => slot.argument.spec.setsStyling && slot.value)?.slot.value;
  const implied = scope.slotsWith('setsStyling').findLast((slot) => slot.implied)?.implied;
  return given ?? (implied && (implied.value ? 'always' : 'never'));
}
