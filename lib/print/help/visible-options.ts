import { usualBuiltIn } from '../../core/model/built-ins.js';
import { comparable, syntaxOf } from '../../core/model/syntax.js';
import { describeArgument } from '../describe/describe.js';
import type { ArgumentDescription, CommandDetails } from '../describe/description.js';
import type { Dialect } from '../describe/notation.js';
import { takesEverything } from './usage.js';

/** The options that a word can reach, command by command. */
export interface VisibleOptions {
  /** The options of each command of the path, root first. */
  readonly ofPath: ArgumentDescription[][];
  /** The options of each command down the `Default` chain. */
  readonly ofDefaults: ArgumentDescription[][];
  readonly builtIns: ArgumentDescription[];
  /** The one among `builtIns` that shows help. */
  readonly helpOption: ArgumentDescription | undefined;
}

/** Gives each name to the first option that the parser would find by it. So a shared option is listed once. */
export function visibleOptions(
  path: readonly CommandDetails[],
  defaults: readonly CommandDetails[],
  { syntax, messages }: Dialect,
): VisibleOptions {
  const taken = new Set<string>();
  const claim = (prefix: string, names: readonly string[]): string[] =>
    names.filter((name) => {
      const word = comparable(prefix + name, syntax);
      return !taken.has(word) && taken.add(word);
    });
  const reachable = (all: readonly ArgumentDescription[]): ArgumentDescription[] =>
    all.flatMap((option) => {
      const shortNames = claim(syntax.shortNamePrefix, option.shortNames);
      const longNames = claim(syntax.longNamePrefix, option.longNames);
      claim(syntax.longNamePrefix, option.unlistedNames ?? []);
      if (option.hidden || !(shortNames.length + longNames.length)) return [];
      const switches = option.switches
        ?.map((one) => ({
          ...one,
          shortNames: one.shortNames.filter((name) => shortNames.includes(name)),
          longNames: one.longNames.filter((name) => longNames.includes(name)),
        }))
        .filter((one) => one.shortNames.length + one.longNames.length);
      return [{ ...option, shortNames, longNames, switches }];
    });

  const usual = (answers: 'help' | 'version'): ArgumentDescription =>
    describeArgument(usualBuiltIn(answers, syntaxOf(syntax)).argument, false, syntax, messages);
  const [help, version] = [
    path.findLast((step) => step.helpOption)?.helpOption ?? (syntax.addHelpArgument && usual('help')),
    path.some((step) => step.hasVersionOption) &&
      (path.findLast((step) => step.versionOption)?.versionOption ?? usual('version')),
  ].map((option) => (option && !takesEverything(path.at(-1)) ? [option] : []));
  const declared = {
    ofPath: path
      .toReversed()
      .map((command) => reachable(command.arguments))
      .reverse(),
    ofDefaults: defaults.map((command) => reachable(command.arguments)),
  };
  const reachableHelp = reachable(help ?? []);
  return { ...declared, builtIns: [...reachableHelp, ...reachable(version ?? [])], helpOption: reachableHelp[0] };
}
