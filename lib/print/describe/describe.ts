import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';
import { liftsRequirements, type MetaFields } from '../../core/declare/meta.js';
import type { Spec } from '../../core/declare/spec.js';
import { isSameOption, type Argument } from '../../core/model/argument.js';
import type { CommandModel } from '../../core/model/command-model.js';
import { hasComputedDefault } from '../../core/model/defaults.js';
import type { ModelRule } from '../../core/model/rule.js';
import { itemsOf, spell } from '../../core/model/spelling.js';
import type { Subcommand } from '../../core/model/subcommand.js';
import type { Syntax } from '../../core/model/syntax.js';
import { adviceOf, summaryOf, textOf } from '../../core/model/texts.js';
import { dataTypeOf } from '../../core/sources/data-type.js';
import { english, type Messages } from '../../messages/english.js';
import { sayText } from '../../messages/say.js';
import type {
  ArgumentDescription,
  CommandDetails,
  CommandSummary,
  ConfigFileDescription,
  RuleDescription,
} from './description.js';

// Texts are getters throughout, so that an author's function is called only if its text is shown.

/** Describes the last of `models`, which are a path from the root. Help and `describeCli` both start here. */
export function describeCommand(
  name: string,
  models: readonly CommandModel[],
  entry: Subcommand | undefined,
  syntax: Syntax,
  messages: Messages = english,
): CommandDetails {
  const model = models.at(-1) as CommandModel;
  const parents = models.slice(0, -1);
  const { meta, subcommands, builtIns } = model;
  const listed = { ...meta, ...entry?.meta, aliases: entry?.meta.aliases };
  const describeOwn = (argument: Argument): ArgumentDescription => {
    const outer = parents.flatMap((parent) => parent.arguments.filter((other) => isSameOption(argument, other)));
    const isShared = outer.some(({ owner }) => owner === argument.owner);
    const description = describeArgument(argument, isShared, syntax, messages);
    return outer.length && !isShared ? Object.assign(description, { redeclared: true as const }) : description;
  };
  const collectors = model.arguments.filter(({ spec }) => spec.role === 'unrecognized');

  const details: Omit<CommandDetails, keyof CommandSummary> = {
    get version() {
      return textOf(meta.version);
    },
    hasVersionOption: model.hasVersion,
    helpOption: builtIns.help && describeArgument(builtIns.help.argument, false, syntax, messages),
    versionOption: builtIns.version && describeArgument(builtIns.version.argument, false, syntax, messages),
    get description() {
      return textOf(meta.description);
    },
    get usage() {
      return textOf(meta.usage);
    },
    get epilog() {
      return textOf(meta.epilog);
    },
    get examples() {
      return [meta.examples ?? []]
        .flat()
        .map((example) =>
          typeof example === 'object'
            ? { command: textOf(example.command) ?? '', description: textOf(example.description) }
            : { command: textOf(example) ?? '' },
        );
    },
    arguments: model.arguments.filter(({ spec }) => spec.role !== 'unrecognized').map(describeOwn),
    rules: model.rules.map((rule) => describeRule(rule, model)),
    acceptsUnrecognized: collectors.length > 0,
    ...(collectors.length > 0 && collectors.every(({ spec }) => spec.leavesOptions) && { refusesUnknownOptions: true }),
    ...(model.arguments.some(({ spec }) => spec.keepsValues) && { keepsUnknownValues: true }),
    ...(meta.tool && { tool: { readOnly: meta.tool !== true && !!meta.tool.readOnly } }),
    ...(liftsRequirements(meta) && { liftsRequirements: true }),
    requiresSubcommand: !!subcommands?.required && !subcommands.default,
    subcommands:
      subcommands?.entries.map((sub) => summarize(sub.name, sub, sub.meta, sub === subcommands.default, messages)) ??
      [],
  };
  const summary = summarize(name, entry, listed, !!entry && entry === parents.at(-1)?.subcommands?.default, messages);
  return Object.defineProperties(summary, Object.getOwnPropertyDescriptors(details)) as CommandDetails;
}

function describeRule({ kind, required, members, implication }: ModelRule, model: CommandModel): RuleDescription {
  const all = members.map((position) => model.arguments[position] as Argument);
  const shown = all.some(({ spec }) => spec.secret) ? undefined : implication;
  const fields = all.map(({ field }) => field);
  return { kind, required, fields, value: jsonOf(shown?.value), when: jsonOf(shown?.when) };
}

function summarize(
  name: string,
  entry: Subcommand | undefined,
  meta: MetaFields,
  isDefault: boolean,
  messages: Messages,
): CommandSummary {
  return {
    name,
    aliases: meta.aliases ?? [],
    unlistedNames: unlessEmpty(entry?.unlistedNames),
    get group() {
      return textOf(meta.group);
    },
    get summary() {
      // The summary of a built-in command is a phrase.
      return sayText(messages, summaryOf(meta));
    },
    isDefault,
    hidden: !!meta.hidden,
    get deprecated() {
      return adviceOf(meta.deprecated);
    },
  };
}

function unlessEmpty<T extends object>(value: T | undefined): T | undefined {
  return Object.values(value ?? {}).some((item) => item !== undefined) ? value : undefined;
}

export function describeArgument(
  argument: Argument,
  shared: boolean,
  syntax: Syntax,
  messages: Messages = english,
): ArgumentDescription {
  const { spec, field, longNames, shortNames, min, max, required } = argument;
  const { kind, group, isFlag } = spec;
  // A flag that is off unless given says so, which tells it from one that is `undefined` unless given.
  const fallback =
    spec.default ??
    (spec.fold && { value: spec.fold.start }) ??
    (isFlag && !spec.presence ? { value: false } : undefined);
  const hasDefault = !!fallback && fallback.value !== undefined;
  const bare = spec.bare && !isFlag ? wordsFor(spec, spec.bare.value, syntax) : undefined;
  const words = hasDefault && !hasComputedDefault(spec) ? wordsFor(spec, fallback.value, syntax) : undefined;
  return {
    field,
    role: spec.role === 'option' ? 'option' : 'positional',
    longNames,
    shortNames,
    unlistedNames: unlessEmpty(argument.unlistedNames),
    switches: argument.switches?.map((entry) => ({
      key: entry.key,
      longNames: entry.longNames,
      shortNames: entry.shortNames,
      get description() {
        return textOf(entry.description);
      },
    })),
    kind: kind.name,
    dataType: dataTypeOf(kind),
    collection: spec.fold ? 'fold' : spec.collection,
    min,
    max: isFlag ? 0 : max === Infinity ? null : max,
    required,
    placeholder: placeholderOf(argument, messages),
    choices: kind.choices && [...kind.choices.keys()],
    get choiceDescriptions() {
      const texts = spec.secret ? undefined : spec.choiceDescriptions;
      const described = texts && [...(kind.choices?.keys() ?? [])].filter((choice) => texts.has(choice));
      return described?.map((choice) => ({ choice, description: textOf(texts?.get(choice)) ?? '' }));
    },
    default: words,
    hasUnlistedDefault: (hasDefault && !words) || undefined,
    bare,
    hasUnlistedBare: (spec.bare && !bare && spec.collection !== 'single') || undefined,
    negatable: !!spec.negated,
    negatedValue: isFlag || spec.setsStyling || spec.secret ? undefined : jsonOf(spec.negated?.value),
    get negationDescription() {
      return textOf(spec.negationDescription);
    },
    dotted: spec.isDotted || undefined,
    attached: (spec.follows === 'none' && !isFlag) || undefined,
    variadic: spec.variadic,
    separator: spec.separator,
    ignoresCase: kind.ignoresCase,
    followsEnd: spec.followsEnd || undefined,
    takesEverything: spec.takesEverything || undefined,
    prompts: spec.prompt && true,
    schema: kind.schema,
    configFile: spec.configFile && describeConfigFile(spec.configFile),
    env: spec.env,
    commandLineOnly: spec.commandLineOnly || undefined,
    userOnly: spec.userOnly || undefined,
    setsProfile: spec.setsProfile || undefined,
    resolves: kind.resolve && true,
    mustExist: kind.mustExist,
    namesCommand: kind.namesCommand,
    setsStyling: spec.setsStyling || undefined,
    setsJson: spec.setsJson || undefined,
    secret: spec.secret,
    liftsRequirements: spec.liftsRequirements,
    shared,
    hidden: spec.hidden,
    get deprecated() {
      return adviceOf(spec.deprecated);
    },
    get description() {
      return sayText(messages, spec.description);
    },
    get group() {
      return group && { title: textOf(group.title) ?? '', description: textOf(group.description) };
    },
  };
}

function describeConfigFile(settings: ConfigFileSettings): ConfigFileDescription {
  const { find, stopAt, key, unknownKeys, user = [], formats = [] } = settings;
  const extensions = formats.flatMap((format) => format.extensions);
  const names = find?.map((entry) => (typeof entry === 'string' ? entry : entry.name));
  const tables = unlessEmpty(find?.filter((entry) => typeof entry !== 'string'));
  return {
    find: names,
    tables,
    stopAt,
    key,
    unknownKeys,
    user: unlessEmpty([user].flat()),
    extensions: unlessEmpty(extensions),
  };
}

function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** A longer list of choices goes into the description, where it can wrap. */
const LONGEST_INLINE_CHOICES = 20;

function placeholderOf({ spec, label, longNames }: Argument, messages: Messages): string {
  if (spec.role !== 'option' || spec.placeholder !== undefined) return label;
  const choices = spec.secret ? '' : [...(spec.kind.choices?.keys() ?? [])].join('|');
  if (choices && choices.length <= LONGEST_INLINE_CHOICES && !/[\s<>]/.test(choices)) return `<${choices}>`;
  return `<${sayText(messages, spec.kind.placeholder) ?? (spec.collection === 'map' ? undefined : longNames[0]) ?? messages.valuePlaceholder}>`;
}

function wordsFor(spec: Spec, value: unknown, { assignKeyValueChar }: Syntax): string[][] | undefined {
  const items = spec.secret ? undefined : itemsOf(spec, value);
  const rows = items?.rows.map((row) =>
    row.map((item, at) => {
      const word = spell(spec.kind, item);
      return items.keys && word !== undefined ? items.keys[at] + assignKeyValueChar + word : word;
    }),
  );
  return rows?.every((row) => !row.includes(undefined)) ? (rows as string[][]).filter((row) => row.length) : undefined;
}
