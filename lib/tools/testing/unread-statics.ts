import { brandOf } from '../../core/declare/brand.js';
import { overrides, type Command, type CommandClass, type Hook } from '../../core/declare/command.js';
import { Descriptor } from '../../core/declare/descriptor.js';
import { option, positional, unrecognized } from '../../core/declare/factories.js';
import { meta, type MetaFields } from '../../core/declare/meta.js';
import {
  atLeastOne,
  check,
  implies,
  mutuallyExclusive,
  requiredTogether,
  requires,
  RuleDescriptor,
} from '../../core/declare/rules.js';
import { settings } from '../../core/declare/settings.js';
import { subcommands, SubcommandsDescriptor } from '../../core/declare/subcommands.js';
import { declarationsOf, isCommandClass, type Declaration } from '../../core/model/hierarchy.js';
import type { Report } from '../../core/model/mistakes.js';
import { syntaxOf } from '../../core/model/syntax.js';
import { byteSize, date, directory, duration, file, input, integerIn, json, numberIn, url } from '../kinds/index.js';

const HOOKS: readonly Hook[] = ['run', 'around', 'onHelp', 'onVersion', 'onError'];
const META_KEYS: Readonly<Record<Exclude<keyof MetaFields, 'standsAlone' | 'skipsOuterAround'>, true>> = {
  name: true,
  version: true,
  aliases: true,
  summary: true,
  description: true,
  usage: true,
  epilog: true,
  examples: true,
  group: true,
  tool: true,
  hidden: true,
  deprecated: true,
  liftsRequirements: true,
};
const KINDS = [byteSize, date, directory, duration, file, input, integerIn, json, numberIn, url];
const STARTS_PROGRAM = /\b(?:runCli|execute|parseArgs|parseKnownArgs)\b/;

/** Finds the static fields that were meant as declarations, and that a run passes over. */
export function checkStaticFields(type: CommandClass, report: Report): void {
  const fields = [...new Map(declarationsOf(type).map((declaration) => [declaration.field, declaration])).values()];
  const uncalled = sourcesOfDeclarers();
  for (const declaration of fields) {
    const { owner, field, value } = declaration;
    if (typeof value === 'function' && uncalled.has(sourceOf(value))) {
      report(owner, field, 'its last factory or modifier is not called; add ()');
    } else if (hasUncalledKind(value)) {
      report(owner, field, 'the kind in custom() is not called; add ()');
    } else if (value === option || value === positional) {
      report(owner, field, 'it needs a kind, such as .string()');
    } else if (isBareMeta(declaration) && !Object.values(owner).some((other) => brandOf(other) === 'meta')) {
      report(owner, field, 'a plain object is not read; write meta({ … })');
    } else if (isBareSettings(declaration)) {
      report(owner, field, 'a plain object is not read; write settings({ … })');
    }
  }
}

/** Finds the hooks that are static, where that is not the program's own way to start or to delegate. */
export function checkStaticHooks(type: CommandClass, instance: Command | undefined, report: Report): void {
  const command = instance ?? (type.prototype as Command);
  for (const hook of HOOKS) {
    const delegates = overrides(command, hook) && sourceOf(command[hook]).includes(`.${hook}`);
    if (delegates || Object.hasOwn(command, hook)) continue;
    for (let owner: unknown = type; isCommandClass(owner); owner = Object.getPrototypeOf(owner)) {
      if (Object.hasOwn(owner.prototype as object, hook)) break;
      const method: unknown = Object.getOwnPropertyDescriptor(owner, hook)?.value;
      if (typeof method !== 'function' || isCommandClass(method) || STARTS_PROGRAM.test(sourceOf(method))) continue;
      report(owner, hook, `a static ${hook}() is never called; remove "static"`);
    }
  }
}

/** What the factory at the start of a descriptor's chain was given. */
function factoryArgumentOf(value: unknown): unknown {
  return value instanceof Descriptor
    ? value.before
      ? factoryArgumentOf(value.before)
      : value.parameters[0]
    : undefined;
}

function hasUncalledKind(value: unknown): boolean {
  const basis = factoryArgumentOf(value);
  return typeof basis === 'function' && KINDS.some((kind) => sourceOf(kind) === sourceOf(basis));
}

function isBareMeta({ field, value }: Declaration): boolean {
  if (field !== 'meta' || typeof value !== 'object' || !value || brandOf(value)) return false;
  return Object.keys(value).some((key) => Object.hasOwn(META_KEYS, key));
}

function isBareSettings({ field, value }: Declaration): boolean {
  if (field !== 'settings' || typeof value !== 'object' || !value || brandOf(value)) return false;
  return Object.keys(value).some((key) => Object.hasOwn(syntaxOf({}), key));
}

/** The source text of each factory and modifier. Text is compared, since another copy of argclass has other functions. */
function sourcesOfDeclarers(): Set<string> {
  const declarers = [
    ...[option, positional, Descriptor.prototype].flatMap((table): unknown[] => Object.values(table)),
    ...[atLeastOne, check, implies, mutuallyExclusive, requiredTogether, requires],
    unrecognized,
    subcommands,
    meta,
    settings,
    RuleDescriptor.prototype.required,
    SubcommandsDescriptor.prototype.required,
  ];
  return new Set(declarers.map(sourceOf));
}

function sourceOf(method: unknown): string {
  return typeof method === 'function' ? Function.prototype.toString.call(method) : '';
}
