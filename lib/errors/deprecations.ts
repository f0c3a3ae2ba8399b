import type { Text } from '../declare/text.js';
import type { Reading } from '../parse/reading.js';
import { adviceOf } from '../describe/describe.js';
import { subjectOf } from './subjects.js';

/** One warning for each deprecated command and argument that the reading has used. */
export function wordDeprecations({ scope }: Reading, program: string): string[] {
  const warnings: string[] = [];
  const warn = (subject: string, deprecated: Text | boolean | undefined): void => {
    const advice = adviceOf(deprecated);
    if (advice) warnings.push(`${subject} is deprecated${advice === true ? '' : `: ${advice}`}`);
  };
  for (const frame of scope.innermost.path) {
    warn(`The command "${frame.entry?.name ?? program}"`, frame.entry?.meta.deprecated ?? frame.model.meta.deprecated);
    for (const { last, argument, frame: owner } of frame.slots) {
      if (last && last.source?.kind !== 'initial' && owner === frame)
        warn(subjectOf(last, scope.syntax), argument.spec.deprecated);
    }
  }
  return warnings;
}
