import type { Slot } from '../core/parse/frame.js';
import type { Parser } from '../core/parse/parser.js';
import { isImpliable, isSet } from '../core/parse/requirements.js';
import { knownValueOf } from '../core/parse/values.js';
import { lookAhead } from '../core/sources/look-ahead.js';

/**
 * Whether a JSON flag is on, or could turn out to be after the author's code has printed. Looking ahead shows the line
 * and the variables. `hasOtherSources` says whether a run with that path has a source that it does not show.
 */
export function mayWantJson(parser: Parser, hasOtherSources: (ahead: Parser) => boolean): boolean {
  const ahead = lookAhead(parser);
  const flags = ahead.scope.slotsWith('setsJson');
  if (flags.some(knownValueOf)) return true;

  const canAskAgainLater = !parser.isDone && !parser.scanner.isAtEffect && !ahead.scope.has('hasAuthorsCode');
  if (canAskAgainLater) return false;

  const mayYetBeSet = (flag: Slot): unknown =>
    flag.argument.spec.default || isImpliable(flag, ahead.scope) || (!parser.isDone && hasOtherSources(ahead));
  return flags.some((flag) => !isSet(flag) && mayYetBeSet(flag));
}
