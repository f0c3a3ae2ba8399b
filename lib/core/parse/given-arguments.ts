import type { Source } from '../declare/source.js';
import { mainName } from '../model/names.js';
import type { Frame, Slot } from './frame.js';
import { outermostOf } from './shared-options.js';

/** Each argument of the path that a source has set, once, and a parent's first. */
export function givenArguments({ path }: Frame): { name: string; source: Source['kind'] }[] {
  const given = path.flatMap(({ slots }) => slots).filter(({ last }) => last);
  return [...new Map(given.map((slot) => [outermostOf(slot), slot])).values()].map((slot) => ({
    name: shownName(slot),
    source: slot.last?.source?.kind ?? 'argv',
  }));
}

/** The name of a flag with `.stopsPrompts()` that is on, among commands whose values have been written. */
export function stoppingFlagOf(frames: readonly Frame[]): string | undefined {
  const slot = frames.flatMap(({ slots }) => slots).find(({ argument, value }) => argument.spec.stopsPrompts && value);
  return slot && shownName(slot);
}

/** `--force`, `-f` or `<file>`. Of `option.switches()`, it is the flag that gives the value. */
function shownName({ argument, frame, value }: Slot): string {
  const names = argument.switches?.find((entry) => Object.is(entry.value, value)) ?? argument;
  return mainName(names, argument.label, frame.model.syntax);
}
