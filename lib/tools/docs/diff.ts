import { usualBuiltIn } from '../../core/model/built-ins.js';
import { syntaxOf } from '../../core/model/syntax.js';
import { series } from '../../messages/common.js';
import type { ArgumentDescription, RuleDescription, SyntaxDescription } from '../../print/describe/description.js';
import { mainName } from '../../print/describe/notation.js';
import { fullNameOf, takesEverything } from '../../print/help/usage.js';
import { escapeControls } from '../../text/escape.js';
import type { Change, Note } from './change.js';
import { diffArgument, isInherited, missingFrom, takesMoreWords } from './diff-argument.js';
import { acceptedNames, NameLookup, wordsOf } from './diff-names.js';
import { canAffectOldLines, demandOf, originsOfRules } from './diff-rules.js';
import { diffTool } from './diff-tool.js';
import { formerUses } from './diff-words.js';
import { readDescription, type CliDescription, type CommandDescription, type DescribedPath } from './format.js';

type ByField = ReadonlyMap<string, ArgumentDescription>;

/** One command in two releases. */
interface Comparison {
  readonly old: CommandDescription;
  readonly now: CommandDescription;
  readonly oldPath: DescribedPath;
  readonly path: DescribedPath;
  readonly syntax: SyntaxDescription;
  readonly names: NameLookup;
  /** Whether the old command, or one above it, reads a config file. */
  readonly readsFile: boolean;
  readonly note: Note;
  /** For each argument of the new release, what it was in the old. */
  readonly origins: Map<ArgumentDescription, ArgumentDescription>;
}

/**
 * Lists what changed between two releases of a program, breaking changes first.
 *
 * @example
 * const breaking = diffCli(released, await describeCli(App)).filter((change) => change.breaking);
 */
export function diffCli(before: CliDescription, after: CliDescription): Change[] {
  const old = readDescription(before);
  const { command, syntax } = readDescription(after);
  const changes: Change[] = [];
  const noteFor =
    (path: DescribedPath): Note =>
    (breaking, message) =>
      void changes.push({ breaking, message: escapeControls(`${fullNameOf(path)}: ${message}`) });

  const names = new NameLookup(syntax);

  function compare(oldPath: DescribedPath, path: DescribedPath, parent?: Comparison): void {
    const [was, now] = [oldPath.at(-1), path.at(-1)] as [CommandDescription, CommandDescription];
    const readsFile = parent?.readsFile || was.arguments.some(({ configFile }) => configFile);
    const comparison = {
      old: was,
      now,
      oldPath,
      path,
      syntax,
      names,
      readsFile,
      note: noteFor(path),
      origins: new Map(),
    };
    for (const step of [diffOptions, diffPositionals, diffAdditions, diffRules, diffBuiltIns, diffTraits])
      step(comparison);
    diffTool(oldPath, path, names, comparison.note);
    for (const [oldChild, child] of diffSubcommands(comparison))
      compare([...oldPath, oldChild], [...path, child], comparison);
  }

  const note = noteFor([command]);
  if (old.command.name !== command.name) note(true, `the program was called "${old.command.name}"`);
  for (const key of Object.keys({ ...old.syntax, ...syntax }) as (keyof SyntaxDescription)[]) {
    const [was, now] = [old.syntax[key], syntax[key]].map((value) => JSON.stringify(value) ?? 'its default');
    // nameStyle and envPrefix show in the names and variables, which are compared one by one.
    if (was !== now)
      note(key !== 'nameStyle' && key !== 'envPrefix', `the setting ${key} changed from ${was} to ${now}`);
  }
  compare([old.command], [command]);
  return changes.sort((one, other) => Number(other.breaking) - Number(one.breaking));
}

function nameOf(argument: ArgumentDescription, { syntax }: Comparison): string {
  return mainName(argument, argument.placeholder, syntax);
}

function diffOptions(comparison: Comparison): void {
  const { old, oldPath, path, syntax, names, origins } = comparison;
  const own = new Set(comparison.now.arguments);
  for (const option of old.arguments.filter(({ role }) => role === 'option')) {
    const name = nameOf(option, comparison);
    const spellings = acceptedNames(option, syntax);
    // An unlisted spelling yields to a name that another option declares.
    const words = spellings.filter((word) => names.option(word, oldPath) === option);
    const successors = new Set(words.flatMap((word) => names.option(word, path) ?? []));
    // A shared option is compared where it first stands, unless this command now has one of its own.
    const isCovered = option.shared && [...successors].every((now) => now.shared || !own.has(now));
    const note: Note = isCovered ? () => {} : comparison.note;

    if (!successors.size) note(true, `the option ${name} was removed`);
    else for (const word of words) if (!names.option(word, path)) note(true, `${name} lost the name ${word}`);
    if (successors.size > 1) note(true, `${series(words, 'and')} are no longer one option`);
    for (const now of successors) {
      origins.set(now, option);
      for (const word of missingFrom(spellings, acceptedNames(now, syntax)))
        note(false, `${name} has the new name ${word}`);
      diffArgument(name, option, now, note, syntax);
      if (takesMoreWords(option, now, syntax) && comparison.names.takesPlainWords(old))
        note(true, `${name} now takes words after its value that went to a positional`);
      if (isInherited(option) && own.has(now) && !isInherited(now))
        note(true, `${name} is no longer shared with an outer command`);
      diffConfigKey(option, now, { ...comparison, note });
    }
  }
}

function diffPositionals(comparison: Comparison): void {
  diffPositionalOrder(comparison, undefined);
  diffPositionalOrder(comparison, true);
  const { old, now, note } = comparison;
  const takesEnd = (command: CommandDescription): boolean => command.arguments.some(({ followsEnd }) => followsEnd);
  const hadPositionals = old.arguments.some(({ role }) => role === 'positional') || old.subcommands.length > 0;
  if (hadPositionals && takesEnd(now) && !takesEnd(old)) {
    note(true, `the words after "${comparison.syntax.endOfNamedArgs}" no longer go to the other positionals`);
  }
}

/** Compares the positionals that are filled in order, or the one that takes the words after `--`. */
function diffPositionalOrder(comparison: Comparison, followsEnd: true | undefined): void {
  const { note, origins } = comparison;
  const positionalsOf = (command: CommandDescription): ArgumentDescription[] =>
    command.arguments.filter((argument) => argument.role === 'positional' && argument.followsEnd === followsEnd);
  const olds = positionalsOf(comparison.old);
  const nows = positionalsOf(comparison.now);
  const oldFields = new Set(olds.map(({ field }) => field));
  const places = new Map(nows.map(({ field }, at) => [field, at]));
  olds.forEach((old, at) => {
    // A positional with a new name, at the same place, is the old one renamed.
    const place = places.get(old.field) ?? (oldFields.has(nows[at]?.field as string) ? -1 : at);
    const now = nows[place];
    if (!now) return note(true, `the positional ${old.placeholder} was removed`);
    origins.set(now, old);
    if (place !== at) note(true, `the positional ${old.placeholder} moved from place ${at + 1} to ${place + 1}`);
    if (now.placeholder !== old.placeholder) note(false, `${old.placeholder} is now shown as ${now.placeholder}`);
    diffArgument(old.placeholder, old, now, note, comparison.syntax);
    diffConfigKey(old, now, comparison);
  });
}

/** Field names are keys of a config file, so there they are part of the interface. */
function diffConfigKey(old: ArgumentDescription, now: ArgumentDescription, { readsFile, note }: Comparison): void {
  const isKey = old.collection !== 'none' && !old.configFile;
  if (readsFile && isKey && ![now.field, ...now.longNames, ...(now.unlistedNames ?? [])].includes(old.field))
    note(true, `the config key "${old.field}" was removed`);
}

function diffAdditions(comparison: Comparison): void {
  for (const argument of comparison.now.arguments) {
    if (comparison.origins.has(argument) || argument.shared) continue;
    const name = nameOf(argument, comparison);
    // A name that a parent's option had now means this one, and what moved here from below is compared there.
    const isTakenOver = acceptedNames(argument, comparison.syntax).some(
      (word) =>
        comparison.names.option(word, comparison.path) === argument &&
        comparison.names.optionOnPath(word, comparison.oldPath),
    );
    if (isTakenOver) comparison.note(true, `the new option ${name} takes a name from an outer command's option`);
    else
      comparison.note(
        argument.required,
        `the ${argument.required ? 'required' : 'optional'} ${argument.role} ${name} is new`,
      );
  }
}

function diffRules(comparison: Comparison): void {
  const { old, now, origins, note } = comparison;
  const byField = (command: CommandDescription): ByField =>
    new Map(command.arguments.map((argument) => [argument.field, argument]));
  const [oldFields, fields] = [byField(old), byField(now)];
  const membersOf = (rule: RuleDescription, all: ByField): ArgumentDescription[] =>
    rule.fields.flatMap((field) => all.get(field) ?? []);
  const named = (members: readonly ArgumentDescription[]): string[] =>
    members.map((member) => nameOf(member, comparison));
  const kept = originsOfRules(old.rules, now.rules, (rule) =>
    membersOf(rule, fields).map((member) => origins.get(member)?.field),
  );
  now.rules.forEach((rule, at) => {
    if (kept[at] !== undefined) return;
    const members = membersOf(rule, fields);
    const isOld = members.map((member) => !!origins.get(member));
    note(canAffectOldLines(rule, isOld), `a new rule ${demandOf(rule, named(members))}`);
  });
  const stays = new Set(kept);
  for (const rule of old.rules.filter((_, at) => !stays.has(at))) {
    // Without an implication, a line still works but means something else.
    note(rule.kind === 'implies', `the rule on ${series(named(membersOf(rule, oldFields)), 'and')} was removed`);
  }
}

function takesUnknownOptions({ acceptsUnrecognized, refusesUnknownOptions }: CommandDescription): boolean {
  return acceptsUnrecognized && !refusesUnknownOptions;
}

function diffBuiltIns({ old, now, oldPath, path, syntax, names, note }: Comparison): void {
  for (const answers of ['help', 'version'] as const) {
    const key = `${answers}Option` as const;
    const usual = usualBuiltIn(answers, syntaxOf(syntax)).argument;
    const namesAt = (steps: DescribedPath): string[] =>
      acceptedNames(steps.findLast((step) => step[key])?.[key] ?? usual, syntax);
    const existed = answers === 'help' || oldPath.some(({ hasVersionOption }) => hasVersionOption);
    for (const word of existed ? namesAt(oldPath) : []) {
      const taker = names.optionOnPath(word, path.slice(-1));
      if (taker && !taker.shared && !names.optionOnPath(word, oldPath))
        note(true, `${word} no longer shows the ${answers}`);
    }
    if (!old[key] && !now[key]) continue;
    for (const word of missingFrom(namesAt(path), namesAt(oldPath)))
      note(true, `the ${answers} option lost the name ${word}`);
    for (const word of missingFrom(namesAt(oldPath), namesAt(path)))
      note(false, `the ${answers} option has the new name ${word}`);
  }
}

function diffTraits({ old, now, path, note }: Comparison): void {
  const has = (trait: 'hasVersionOption' | 'acceptsUnrecognized'): boolean => path.some((command) => command[trait]);
  if (old.hasVersionOption && !has('hasVersionOption')) note(true, 'the version option was removed');
  if (old.acceptsUnrecognized && !has('acceptsUnrecognized')) note(true, 'unknown words are now an error');
  else if (old.acceptsUnrecognized && !old.refusesUnknownOptions && !path.some(takesUnknownOptions)) {
    note(true, 'unknown options are now an error');
  } else if (old.acceptsUnrecognized && old.keepsUnknownValues !== now.keepsUnknownValues) {
    note(true, `an unknown option ${now.keepsUnknownValues ? 'now' : 'no longer'} takes the next word`);
  }
  if (old.requiresSubcommand !== now.requiresSubcommand) {
    note(now.requiresSubcommand, `a subcommand is ${now.requiresSubcommand ? 'now' : 'no longer'} required`);
  }
  // The reverse is no news: a description from before 0.4 does not record that `Completion` lifts them.
  if (old.liftsRequirements && !now.liftsRequirements) note(true, 'the command no longer lifts requirements');
  if (takesEverything(old) !== takesEverything(now))
    note(true, `the command ${takesEverything(now) ? 'now' : 'no longer'} takes every word after its name`);
  if (!old.deprecated && now.deprecated) note(false, 'the command is now deprecated');
  const wording = (command: CommandDescription): string =>
    JSON.stringify([
      command.summary,
      command.description,
      command.usage,
      command.epilog,
      command.examples,
      command.group,
    ]);
  if (wording(old) !== wording(now)) note(false, 'the help has new wording');
}

/** Gives the pairs of subcommands that are the same in both releases. */
function diffSubcommands({ old, now, syntax, names, note }: Comparison): [CommandDescription, CommandDescription][] {
  const formerUse = formerUses(old, now, names, syntax);
  const noteNew = (message: string, words: readonly string[]): void => {
    const [clash] = words.flatMap((word) => {
      const use = !names.subcommand(word, old) && formerUse(word);
      return use ? `, and "${word}" ${use}` : [];
    });
    note(!!clash, message + (clash ?? ''));
  };
  const pairs: [CommandDescription, CommandDescription][] = [];
  const wordsIn = (parent: CommandDescription, child: CommandDescription): string[] =>
    wordsOf(child, syntax).filter((word) => names.subcommand(word, parent) === child);
  for (const child of old.subcommands) {
    const words = wordsIn(old, child);
    const successor = words.map((word) => names.subcommand(word, now)).find(Boolean);
    if (!successor) {
      note(true, `the command "${child.name}" was removed`);
      continue;
    }
    pairs.push([child, successor]);
    for (const word of missingFrom(wordsIn(now, successor), words))
      note(true, `the command "${child.name}" lost the name "${word}"`);
    for (const word of missingFrom(words, wordsIn(now, successor)))
      noteNew(`the command "${child.name}" has the new name "${word}"`, [word]);
  }
  const successors = new Set(pairs.map(([, successor]) => successor));
  for (const child of now.subcommands) {
    if (!successors.has(child)) noteNew(`the command "${child.name}" is new`, wordsOf(child, syntax));
  }

  const [was, is] = [old, now].map(({ subcommands }) => subcommands.find(({ isDefault }) => isDefault));
  if ((was || is) && !pairs.some(([child, successor]) => child === was && successor === is)) {
    const shown = (child: CommandDescription | undefined): string => (child ? `"${child.name}"` : 'none');
    note(!old.requiresSubcommand, `the default subcommand changed from ${shown(was)} to ${shown(is)}`);
  }
  return pairs;
}
