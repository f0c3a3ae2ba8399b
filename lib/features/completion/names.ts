import type { Candidate } from '../../core/declare/completer.js';
import type { Config } from '../../core/declare/config.js';
import type { Text } from '../../core/declare/text.js';
import { comparable } from '../../core/model/syntax.js';
import { summaryOf, textOf } from '../../core/model/texts.js';
import { framesInScope } from '../../core/parse/known-frames.js';
import { isGiven, membersOf } from '../../core/parse/requirements.js';
import type { Scope } from '../../core/parse/scope.js';
import { visibleOptionNames, visibleSubcommands } from '../../core/parse/visible-names.js';
import type { Phrase } from '../../messages/phrase.js';
import { stripStyles } from '../../text/escape.js';

/** An option, a subcommand or a choice that could stand at the cursor. Its text is not worded yet. */
export interface UnwordedCandidate {
  readonly value: string;
  readonly text: Text | Phrase | undefined;
}

export async function described(names: readonly UnwordedCandidate[], config: Config): Promise<Candidate[]> {
  const candidates: Candidate[] = [];
  let word: ((phrase: Phrase) => string) | undefined;
  for (const { value, text } of names) {
    // Most TABs offer no built-in option, and so need no catalogue.
    const whole =
      typeof text === 'object'
        ? (word ??= await (await import('../../messages/load.js')).wordingFor(config))(text)
        : textOf(text);
    const description = stripStyles(whole ?? '')
      .trim()
      .split('\n', 1)[0];
    candidates.push(description ? { value, description } : { value });
  }
  return candidates;
}

export function startsWith(name: string, word: string, { syntax }: Scope): boolean {
  return comparable(name, syntax).startsWith(comparable(word, syntax));
}

export function optionNames(scope: Scope, word: string): UnwordedCandidate[] {
  const excluded = framesInScope(scope).flatMap((frame) =>
    frame.model.rules.flatMap((rule) => {
      const members = rule.kind === 'exclusive' ? membersOf(rule, frame) : [];
      return members.filter((slot) => members.some((other) => other !== slot && isGiven(other)));
    }),
  );
  const wantsNegations = startsWith(word, `${scope.syntax.longNamePrefix}no`, scope);
  return visibleOptionNames(scope)
    .filter((name) => (name.negated ? wantsNegations : !excluded.includes(name.slot)))
    .map(({ word, name, negated, slot, description }) => {
      const { spec, min, longNames } = slot.argument;
      // The shell would put a space after the bare name, where its value cannot stand.
      const needsJoint = !negated && min > 0 && spec.follows === 'none' && longNames.includes(name);
      return { value: needsJoint ? word + scope.syntax.assignChar : word, text: description };
    });
}

export function commandNames(scope: Scope): UnwordedCandidate[] {
  const entries = framesInScope(scope).flatMap(visibleSubcommands);
  return entries.flatMap((entry) => {
    const names = [entry.name, ...(entry.meta.aliases ?? [])];
    const isChosenBy = (name: string): boolean => {
      const destination = scope.route(name);
      if (!destination || 'entry' in destination) return destination?.entry === entry;
      return !!entry.meta.liftsRequirements && scope.subcommandOf(destination.frame, name) === entry;
    };
    const text = entry.meta.summary ?? (() => summaryOf(entry.meta) ?? '');
    return names.filter(isChosenBy).map((value) => ({ value, text }));
  });
}
