import type { Program } from '../declare/args.js';
import { Command, overrides, type CommandClass } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';
import { Descriptor } from '../declare/descriptor.js';
import { MetaDescriptor, type MetaFields } from '../declare/meta.js';
import { RuleDescriptor } from '../declare/rules.js';
import { SubcommandsDescriptor } from '../declare/subcommands.js';
import { mistakeIn, mistakeInOrder } from './argument-checks.js';
import { argumentOf, type Argument } from './argument.js';
import { declarationsOf, isCommandClass, metaOf, type Declaration } from './hierarchy.js';
import { throwMistake, type Report } from './mistakes.js';
import { specOf } from './modifiers.js';
import { plainOption } from './plain-fields.js';
import { ruleOf, type Rule } from './rule.js';
import { subcommandsOf, type SubcommandSet } from './subcommand.js';
import type { Syntax } from './syntax.js';
import { vocabularyOf, type Vocabulary } from './vocabulary.js';

/** The checked description of one class under one syntax. It never changes. */
export interface CommandModel {
  readonly type: CommandClass;
  readonly syntax: Syntax;
  readonly meta: MetaFields;
  /** In the order of declaration, base class first. */
  readonly arguments: readonly Argument[];
  readonly rules: readonly Rule[];
  readonly subcommands: SubcommandSet | undefined;
  readonly vocabulary: Vocabulary;
  readonly hasVersion: boolean;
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
  if (isCommandClass(program)) return program;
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

  const all = argumentsIn(fields, report);
  const rules: Rule[] = [];
  let subcommands: SubcommandSet | undefined;
  for (const declaration of fields) {
    const { owner, field, value } = declaration;
    if (value instanceof RuleDescriptor) {
      const rule = ruleOf(value, declarations, all);
      if (typeof rule === 'string') report(owner, field, rule);
      else rules.push(rule);
    } else if (value instanceof SubcommandsDescriptor) {
      if (subcommands) report(owner, field, `a class can have one subcommands(), and "${subcommands.field}" is one`);
      subcommands ??= subcommandsOf(declaration, value, report);
    }
  }

  const positionals: Argument[] = [];
  for (const argument of all) {
    if (argument.spec.role !== 'positional') continue;
    const mistake = mistakeInOrder(argument, positionals, !!subcommands);
    if (mistake) report(argument.owner, argument.field, mistake);
    positionals.push(argument);
  }

  const meta = metaOf(type, declarations);
  const hasVersion = meta.version !== undefined || overrides(type.prototype as Command, 'onVersion');
  const vocabulary = vocabularyOf(all, subcommands, syntax, report);
  return { type, syntax, meta, arguments: all, rules, subcommands, vocabulary, hasVersion };
}

function argumentsIn(fields: readonly Declaration[], report: Report): Argument[] {
  const specs = fields.map(({ value }) => (value instanceof Descriptor ? specOf(value) : undefined));
  const isPlain = specs.every((spec) => !spec || spec.role === 'unrecognized');
  const all: Argument[] = [];
  for (let at = 0; at < fields.length; at++) {
    const { owner, field, value } = fields[at] as Declaration;
    const spec = specs[at] ?? (isPlain && plainOption(field, value));
    if (!spec) continue;
    const argument = argumentOf(spec, field, owner);
    const mistake = mistakeIn(argument);
    if (mistake) report(owner, field, mistake);
    all.push(argument);
  }
  return all;
}

/** Finds a forgotten `static`, which only an instance can show. */
export function checkInstance(type: CommandClass, instance: Command, report: Report): void {
  for (const field of Object.keys(instance)) {
    const value = (instance as unknown as Record<string, unknown>)[field];
    const kinds = [Descriptor, RuleDescriptor, MetaDescriptor, SubcommandsDescriptor];
    if (kinds.some((kind) => value instanceof kind)) report(type, field, 'a descriptor must be a static field');
  }
}
