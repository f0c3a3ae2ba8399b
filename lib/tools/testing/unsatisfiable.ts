import { isSameOption, type Argument } from '../../core/model/argument.js';
import type { CommandModel } from '../../core/model/command-model.js';
import type { Report } from '../../core/model/mistakes.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Syntax } from '../../core/model/syntax.js';

/** Why no words can give an argument a value, if none can. */
export function mistakeInForm(argument: Argument, syntax: Syntax): string | undefined {
  const { spec, min, max, required, separator, shortNames } = argument;
  const isAttached = spec.follows === 'none' && !spec.isFlag;
  // A value after `=` is cut at the setting's separator too, but not one after a letter.
  const cut = isAttached && !shortNames.length ? separator : spec.separator;
  const joint = syntax.assignKeyValueChar;
  if (max && cut && spec.collection === 'map' && !spec.isDotted && joint.includes(cut)) {
    return `its words are split at "${cut}", so no key can be joined to its value by "${joint}"`;
  }
  if (max && cut && spec.kind.words?.every((word) => word.includes(cut)) && spec.kind.choices && !spec.isDotted) {
    return `its words are split at "${cut}", which each of its choices contains`;
  }
  if (isAttached && min > 1 && !separator) return `it needs ${min} values in one word, which is never split`;
  if (spec.followsEnd && required && !syntax.endOfNamedArgs) return 'it is required, but endOfNamedArgs is turned off';
  return undefined;
}

/** Finds what no line can give, since the last command of a path takes every word after its name. */
export function checkBeforeName(path: readonly CommandModel[], entry: Subcommand | undefined, report: Report): void {
  const { arguments: own, syntax } = path.at(-1) as CommandModel;
  const outer = path.slice(0, -1).flatMap((parent) => parent.arguments);
  if (entry && entry === path.at(-2)?.subcommands?.default) return;
  const isUnreachable = (option: Argument): boolean =>
    option.spec.role === 'option' && !outer.some((other) => isSameOption(option, other));
  const unreachable = [
    ...(entry && syntax.optionsBeforeCommand ? [] : own.filter(isUnreachable)),
    ...outer.filter(({ spec, required }) => spec.followsEnd && required),
  ];
  for (const { owner, field } of unreachable)
    report(
      owner,
      field,
      "no line can give it, since rest({ everything: true }) takes every word after the command's name",
    );
}

/** Finds rules that contradict each other or what is required. `mayBeLifted` says whether requirements can be off. */
export function checkRules(model: CommandModel, mayBeLifted: boolean, report: Report): void {
  const at = (position: number): Argument => model.arguments[position] as Argument;
  // `--no-name` satisfies `.required()`, and counts for no rule.
  const always = [
    ...model.arguments.flatMap(({ required, spec }, position) => (required && !spec.negated ? position : [])),
    ...model.rules.flatMap(({ kind, required, members }) => (kind === 'together' && required ? members : [])),
  ];
  const quoted = (clash: number[]): string => clash.map((position) => `"${at(position).field}"`).join(' and ');

  const clash = clashOf(always, model);
  if (clash) {
    const { owner, field } = at(clash[1] as number);
    return report(owner, field, `no line is valid: ${quoted(clash)} are both required, and mutually exclusive`);
  }
  if (mayBeLifted) return;
  for (const member of new Set(model.rules.flatMap(({ members }) => members))) {
    const { owner, field } = at(member);
    // A subclass may require one of its base's alternatives, and so mean to shut out the others.
    const found = clashOf([member, ...always.filter((position) => at(position).owner === owner)], model);
    if (found)
      report(owner, field, `no line can give it: that would take ${quoted(found)}, which are mutually exclusive`);
  }
}

/** Two arguments that exclude each other, among the given arguments and all that those require. */
function clashOf(start: readonly number[], { rules }: CommandModel): number[] | undefined {
  const given = new Set(start);
  for (const position of given) {
    for (const { kind, members } of rules) {
      const demands = kind === 'together' ? members.includes(position) : kind === 'requires' && members[0] === position;
      if (demands) for (const member of members) given.add(member);
    }
  }
  return rules
    .filter(({ kind }) => kind === 'exclusive')
    .map(({ members }) => members.filter((member) => given.has(member)).slice(0, 2))
    .find(({ length }) => length > 1);
}
