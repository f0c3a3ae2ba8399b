import type { Program } from '../declare/args.js';
import { Command, overrides, type CommandClass } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';
import { Descriptor } from '../declare/descriptor.js';
import { MetaDescriptor, type MetaFields } from '../declare/meta.js';
import { RuleDescriptor } from '../declare/rules.js';
import { SettingsDescriptor } from '../declare/settings.js';
import type { Answer, Spec } from '../declare/spec.js';
import { SubcommandsDescriptor } from '../declare/subcommands.js';
import { argumentOf, type Argument } from './argument.js';
import { mistakeIn, mistakeInOrder } from './argument-checks.js';
import { declarationsOf, isCommandClass, metaOf, originOf, type Declaration } from './hierarchy.js';
import { throwMistake, type Report } from './mistakes.js';
import { specOf } from './modifiers.js';
import { withOldNameOnClash } from './names.js';
import { plainOption } from './plain-fields.js';
import { ruleOf, type ModelRule } from './rule.js';
import { subcommandsOf, type SubcommandSet } from './subcommand.js';
import type { Syntax } from './syntax.js';
import { spellOptions, spellSubcommands, type Spelling, type Vocabulary } from './vocabulary.js';

/** `--help` or `--version`. Its names are apart from the command's, since any other option may take one of them. */
export interface BuiltIn {
  readonly argument: Argument;
  readonly spellings: ReadonlyMap<string, Spelling>;
}

/** The checked description of one class under one syntax. It never changes. */
export interface CommandModel {
  readonly type: CommandClass;
  readonly syntax: Syntax;
  readonly meta: MetaFields;
  /** In the order of declaration, base class first. */
  readonly arguments: readonly Argument[];
  /** The built-in options that the class declares. They are not among its `arguments`. */
  readonly builtIns: Partial<Record<Answer, BuiltIn>>;
  readonly rules: readonly ModelRule[];
  readonly subcommands: SubcommandSet | undefined;
  readonly vocabulary: Vocabulary;
  readonly hasVersion: boolean;
  /** Whether one of its `arguments` has this trait. */
  has(trait: keyof Spec): boolean;
}

const models = new WeakMap<Syntax, WeakMap<Program, CommandModel>>();

export function modelOf(program: Program, syntax: Syntax): CommandModel {
  let byProgram = models.get(syntax);
  if (!byProgram) models.set(syntax, (byProgram = new WeakMap()));
  let model = byProgram.get(program);
  if (!model) byProgram.set(program, (model = buildModel(rootClassOf(program), syntax, throwMistake)));
  return model;
}

export function rootClassOf(program: Program): CommandClass {
  return isCommandClass(program) ? program : classOfTable(program);
}

function classOfTable(program: Exclude<Program, CommandClass>): CommandClass {
  if (typeof program !== 'object' || !program) {
    throw new DefinitionError('A program is a subclass of Command, or a table of them');
  }
  const command = new SubcommandsDescriptor(program, true);
  return class extends Command {
    static command = command;
  };
}

export function buildModel(type: CommandClass, syntax: Syntax, report: Report): CommandModel {
  const declarations = declarationsOf(type);
  // A Map keeps a key's first position, so a redeclared field is replaced in place.
  const byField = new Map<string, Declaration>();
  for (const declaration of declarations) byField.set(declaration.field, declaration);
  const fields = [...byField.values()];

  const declared = argumentsIn(fields, declarations, syntax, report);
  const all = declared.filter(({ spec }) => !spec.answers);
  const rules: ModelRule[] = [];
  let subcommands: SubcommandSet | undefined;
  for (const declaration of fields) {
    const { owner, field, value } = declaration;
    if (value instanceof RuleDescriptor) {
      const rule = ruleOf(declaration, declarations, all);
      if (typeof rule === 'string') report(owner, field, rule);
      else rules.push(rule);
    } else if (value instanceof SubcommandsDescriptor) {
      if (subcommands) report(owner, field, `a class can have one subcommands(), and "${subcommands.field}" is one`);
      subcommands ??= subcommandsOf(declaration, value, syntax, report);
    }
  }

  const positionals: Argument[] = [];
  for (const argument of all) {
    if (argument.spec.role !== 'positional') continue;
    const mayClash = positionals.length || argument.spec.takesEverything;
    const mistake = mayClash && mistakeInOrder(argument, positionals, !!subcommands);
    if (mistake) report(argument.owner, argument.field, mistake);
    positionals.push(argument);
  }

  const meta = metaOf(type);
  const hasVersion = meta.version !== undefined || overrides(type.prototype as Command, 'onVersion');
  const vocabulary = {
    options: spellOptions(all, syntax, report),
    subcommands: spellSubcommands(subcommands, syntax, report),
  };
  const builtIns = all.length < declared.length ? builtInsIn(declared, syntax, report) : {};
  return {
    type,
    syntax,
    meta,
    arguments: all,
    builtIns,
    rules,
    subcommands,
    vocabulary,
    hasVersion,
    has: traitsOf(all),
  };
}

/** Each answer is kept, since every run asks the same at each of its stages. */
function traitsOf(all: readonly Argument[]): CommandModel['has'] {
  const known = new Map<keyof Spec, boolean>();
  return (trait) => {
    let has = known.get(trait);
    if (has === undefined) known.set(trait, (has = all.some(({ spec }) => spec[trait])));
    return has;
  };
}

function builtInsIn(declared: readonly Argument[], syntax: Syntax, report: Report): CommandModel['builtIns'] {
  const builtIns: CommandModel['builtIns'] = {};
  const chosen = (name: string): boolean => !['h', 'help', 'version'].includes(name);
  const withChosenNames = declared.map((argument) => {
    const { spec, longNames, shortNames } = argument;
    if (!spec.answers) return argument;
    builtIns[spec.answers] = { argument, spellings: spellOptions([argument], syntax, report) };
    return { ...argument, longNames: longNames.filter(chosen), shortNames: shortNames.filter(chosen) };
  });
  // For its checks: a name that the author chose must not be another option's too.
  spellOptions(withChosenNames, syntax, report);
  return builtIns;
}

function argumentsIn(
  fields: readonly Declaration[],
  declarations: readonly Declaration[],
  syntax: Syntax,
  report: Report,
): Argument[] {
  const specs = fields.map(({ value }) => (value instanceof Descriptor ? specOf(value) : undefined));
  const isPlain = specs.every((spec) => !spec || spec.role === 'unrecognized' || spec.answers);
  const all: Argument[] = [];
  for (let at = 0; at < fields.length; at++) {
    const { owner, field, value } = fields[at] as Declaration;
    const spec = specs[at] ?? (isPlain && plainOption(field, value));
    if (!spec) continue;
    const origin = fields.length < declarations.length ? originOf(fields[at] as Declaration, declarations) : owner;
    const argument = argumentOf(spec, field, owner, syntax, origin);
    const mistake = mistakeIn(argument);
    if (mistake) report(owner, field, mistake);
    all.push(argument);
  }
  return all.map((argument) => (argument.unlistedNames.length ? withFreeName(argument, all, syntax) : argument));
}

function withFreeName(argument: Argument, all: readonly Argument[], syntax: Syntax): Argument {
  if (argument.spec.longNames || argument.spec.switches) return argument;
  const otherNames = (): string[] =>
    all.flatMap((other) => (other === argument ? [] : [...other.longNames, ...other.spec.aliases]));
  return withOldNameOnClash(argument, argument.field, otherNames, syntax, (name) => ({ longNames: [name] }));
}

/** Finds a forgotten `static`, which only an instance can show. */
export function checkInstance(type: CommandClass, instance: Command, report: Report): void {
  for (const field of Object.keys(instance)) {
    const value = (instance as unknown as Record<string, unknown>)[field];
    const kinds = [Descriptor, RuleDescriptor, MetaDescriptor, SettingsDescriptor, SubcommandsDescriptor];
    if (kinds.some((kind) => value instanceof kind)) report(type, field, 'a descriptor must be a static field');
  }
}
