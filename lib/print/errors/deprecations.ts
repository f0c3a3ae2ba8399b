import { adviceOf } from '../../core/model/texts.js';
import type { Reading } from '../../core/parse/reading.js';
import type { Messages } from '../../messages/english.js';
import { subjectOf } from './subjects.js';

/** One warning for each deprecated command and argument that the reading has used. */
export function wordDeprecations({ scope }: Reading, program: string, messages: Messages): string[] {
  const warnings: string[] = [];
  const textOf = (advice: string | true): string | undefined => (advice === true ? undefined : advice);
  for (const frame of scope.innermost.path) {
    const own = adviceOf(frame.entry?.meta.deprecated ?? frame.model.meta.deprecated);
    if (own) warnings.push(messages.deprecatedCommand({ name: frame.entry?.name ?? program, advice: textOf(own) }));
    for (const { last, argument, frame: owner } of frame.slots) {
      const advice = last && last.source?.kind !== 'initial' && owner === frame && adviceOf(argument.spec.deprecated);
      if (!advice) continue;
      const subject = subjectOf(last, scope.syntax, messages);
      warnings.push(messages.deprecatedArgument({ subject, advice: textOf(advice) }));
    }
  }
  // An option that a command declares anew is deprecated for its parent too.
  return [...new Set(warnings)];
}
