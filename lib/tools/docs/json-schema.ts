import { keyTableOf, PROFILES } from '../../features/config/key-table.js';
import type { ArgumentDescription } from '../../print/describe/description.js';
import {
  anyOf,
  literally,
  schemaOf,
  schemaOfSwitch,
  type JsonSchema,
  type SchemaSettings,
} from '../../print/describe/schema.js';
import { readDescription, type CliDescription, type CommandDescription } from './format.js';

/** What one key of an object may hold. Editors offer only those that are listed. */
interface SchemaKey {
  readonly isListed: boolean;
  readonly takesObject?: boolean;
  readonly argument?: ArgumentDescription;
  /** As that argument's key. There is none if no file may set it. */
  readonly value?: JsonSchema | undefined;
  /** As a subcommand's name. */
  readonly section?: JsonSchema;
}

type Keys = ReadonlyMap<string, SchemaKey>;

const NULL = { type: 'null' };

/**
 * The JSON Schema (draft 7) of a program's config file, with which editors complete and check it. The file is that of
 * the outermost command that has a `configFile()` option.
 *
 * @example
 * await writeFile('ship.schema.json', JSON.stringify(toJsonSchema(await describeCli(App)), null, 2));
 */
export function toJsonSchema(data: CliDescription): Record<string, unknown> {
  const { command: root, syntax } = readDescription(data);
  const commands = [root];
  for (const { subcommands } of commands) commands.push(...subcommands);
  const owner = commands.find((command) => command.arguments.some(({ configFile }) => configFile)) ?? root;
  const unknownKeys = owner.arguments.find(({ configFile }) => configFile)?.configFile?.unknownKeys ?? 'error';
  const allowsUnknown = unknownKeys === 'ignore' || unknownKeys === 'warn';
  const settings = { lenient: true, assignKeyValueChar: syntax.assignKeyValueChar };
  const definitions: JsonSchema[] = [];
  const known = new Map<CommandDescription, Keys>();

  /** For what stands in several places, which would otherwise double with each level. */
  function shared(schema: JsonSchema): JsonSchema {
    return { $ref: `#/definitions/${definitions.push(schema) - 1}` };
  }

  function sectionFor(command: CommandDescription, replaced: Iterable<[string, SchemaKey]> = []): JsonSchema {
    const keys = new Map([...keysOf(command), ['$schema', { isListed: false, value: {} }], ...replaced]);
    return { ...objectOf(keys, '', new Map()), ...(command.summary ? { description: command.summary } : {}) };
  }

  /** A profile has the keys of the file, but for the one that chooses a profile. */
  function profilesKey(): [string, SchemaKey] {
    const choosing = [...keysOf(owner)].filter(([, { argument }]) => argument?.setsProfile);
    const profile = sectionFor(
      owner,
      choosing.map(([name, key]) => [name, { ...key, value: undefined }]),
    );
    const value = anyOf([{ type: 'object', additionalProperties: anyOf([profile, NULL]) }, NULL]);
    return [PROFILES, { isListed: true, value }];
  }

  /** The object whose keys are those that start with `stem`. `groups` has those below it that are made already. */
  function objectOf(all: Keys, stem: string, groups: Map<string, JsonSchema>): JsonSchema {
    const keys = new Map([...all].filter(([name]) => name.startsWith(stem)));
    const stems = stemsOf(keys, stem);
    const properties: [string, JsonSchema][] = [];
    // A pattern makes a key valid without offering it.
    const patterns: [string, JsonSchema | false][] = [];
    for (const name of new Set([...keys.keys(), ...stems.keys()])) {
      const { isListed, takesObject, argument, value, section: own } = keys.get(name) ?? {};
      const section = stem || takesObject ? undefined : own;
      const isGroup = stems.has(name) && !section && !takesObject;
      if (isGroup && !groups.has(name)) {
        const group = objectOf(keys, `${name}.`, groups);
        groups.set(name, name.includes('.') ? shared(group) : group);
      }
      const others = allowsUnknown && !argument ? { not: { type: 'object' } } : NULL;
      const forms = [value, section, ...(isGroup ? [groups.get(name), others] : [])].filter((form) => !!form);
      const rest = name.slice(stem.length);
      if (forms.length && (isListed || (isGroup && stems.get(name)))) properties.push([rest, anyOf(forms)]);
      else if (forms.length || (argument && allowsUnknown))
        patterns.push([`^${literally(rest)}$`, forms.length > 0 && anyOf(forms)]);
    }
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      patternProperties: Object.fromEntries(patterns),
      additionalProperties: allowsUnknown,
    };
  }

  /** In the reader's order: where two could have a key, the first has it. */
  function keysOf(command: CommandDescription): Keys {
    if (known.has(command)) return known.get(command) as Keys;
    const keys = argumentKeysOf(command, settings);
    for (const child of command.subcommands) {
      const names = [child.name, ...child.aliases, ...(child.unlistedNames ?? [])];
      const object = anyOf([sectionFor(child), NULL]);
      const section = command.isDefault || names.length > 1 ? shared(object) : object;
      for (const name of names)
        keys.set(name, { isListed: name === child.name && !child.hidden, section, ...keys.get(name) });
    }
    const fallback = command.subcommands.find(({ isDefault }) => isDefault);
    for (const [name, key] of fallback ? keysOf(fallback) : []) if (!keys.has(name)) keys.set(name, key);
    known.set(command, keys);
    return keys;
  }

  const file = sectionFor(owner, owner.arguments.some(({ setsProfile }) => setsProfile) ? [profilesKey()] : []);
  const schema = { $schema: 'http://json-schema.org/draft-07/schema#', title: root.name, ...file };
  return definitions.length ? { ...schema, definitions: { ...definitions } } : schema;
}

function argumentKeysOf(command: CommandDescription, settings: SchemaSettings): Map<string, SchemaKey> {
  const keys = new Map<string, SchemaKey>();
  for (const [name, { item: argument, switchKey, ...key }] of keyTableOf(command.arguments, (item) => item)) {
    const forms = switchKey === undefined || name === argument.field ? [schemaOf(argument, settings)] : [];
    if (switchKey !== undefined)
      forms.push(schemaOfSwitch(argument.switches?.find((flag) => flag.key === switchKey)?.description));
    keys.set(name, { ...key, argument, value: argument.commandLineOnly ? undefined : anyOf(forms) });
  }
  return keys;
}

/** What stands before each further dot in the arguments' keys, and whether a listed key is below it. */
function stemsOf(keys: Keys, stem: string): Map<string, boolean> {
  const stems = new Map<string, boolean>();
  for (const [name, { argument, isListed }] of keys) {
    for (let at = stem.length - 1; argument && (at = name.indexOf('.', at + 1)) >= 0;)
      stems.set(name.slice(0, at), isListed || !!stems.get(name.slice(0, at)));
  }
  return stems;
}
