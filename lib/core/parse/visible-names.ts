import type { Spec, Switch } from '../declare/spec.js';
import type { Argument } from '../model/argument.js';
import type { Subcommand } from '../model/subcommand.js';
import type { Frame, Slot } from './frame.js';
import { framesInScope } from './known-frames.js';
import type { Scope } from './scope.js';

export interface VisibleName {
  /** With its prefix. */
  readonly word: string;
  /** Without. */
  readonly name: string;
  readonly slot: Slot;
  readonly negated: boolean;
  /** The option's, its negation's, or the one switch's. */
  readonly description: Spec['description'];
}

/** Every spelling of an option that is not hidden and that the parser would accept at the end of the path. */
export function visibleOptionNames(scope: Scope): VisibleName[] {
  const { shortNamePrefix: short, longNamePrefix: long } = scope.syntax;
  const names = new Map<string, VisibleName>();
  const offer = (prefix: string, name: string, argument: Argument, negated: boolean): void => {
    const word = prefix + name;
    // Asking the parser settles which of two options has a name, and whether a built-in one exists.
    const { slot, preset } = scope.findOption(word, -1) ?? {};
    const { spec } = argument;
    const description = negated
      ? spec.negationDescription
      : ((preset as Switch | undefined)?.description ?? spec.description);
    if (slot?.argument === argument) names.set(word, { word, name, slot, negated, description });
  };
  const declared = framesInScope(scope).flatMap(({ slots }) => slots.map(({ argument }) => argument));
  for (const argument of [...declared, ...scope.builtIns().map((builtIn) => builtIn.argument)]) {
    const { spec, longNames, shortNames } = argument;
    if (spec.hidden) continue;
    for (const name of longNames) offer(long, name, argument, false);
    for (const name of shortNames) offer(short, name, argument, false);
    const negatable = longNames.length ? longNames : shortNames;
    for (const name of spec.negated ? negatable : []) {
      // `--no-no-cache` works, but nobody is looking for it.
      if (!name.startsWith('no-')) offer(long, `no-${name}`, argument, true);
    }
  }
  return [...names.values()];
}

export function visibleSubcommands({ model }: Frame): Subcommand[] {
  return model.subcommands?.entries.filter(({ meta }) => !meta.hidden) ?? [];
}
