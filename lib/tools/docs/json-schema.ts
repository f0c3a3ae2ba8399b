import type { ArgumentDescription } from '../../print/describe/description.js';
import { anyOf, literally, schemaOf, schemaOfSwitch, type JsonSchema } from '../../print/describe/schema.js';
import { readDescription, type CliDescription, type CommandDescription } from './format.js';

/** What one key of an object may hold. Editors offer only those that are listed. */
interface Key {
  readonly schema: JsonSchema;
  readonly isListed: boolean;
}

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
  const owner = commands.find((command) => command.arguments.some(isConfigFile)) ?? root;
  const unknownKeys = owner.arguments.find(isConfigFile)?.configFile?.unknownKeys ?? 'error';
  const settings = { lenient: true, assignKeyValueChar: syntax.assignKeyValueChar };

  function objectFor(command: CommandDescription): JsonSchema {
    const keys = [...keysOf(command)];
    const listed = keys.filter(([, key]) => key.isListed).map(([name, { schema }]) => [name, schema]);
    // A pattern makes a key valid without offering it.
    const unlisted = keys
      .filter(([, key]) => !key.isListed)
      .map(([name, { schema }]) => [`^${literally(name)}$`, schema]);
    return {
      type: 'object',
      ...(command.summary ? { description: command.summary } : {}),
      properties: Object.fromEntries(listed),
      patternProperties: Object.fromEntries(unlisted),
      additionalProperties: unknownKeys === 'ignore' || unknownKeys === 'warn',
    };
  }

  /** In the reader's order: where two could have a key, the first has it. */
  function keysOf(command: CommandDescription): Map<string, Key> {
    const keys = new Map<string, Key>();
    const add = (names: readonly string[] = [], schema: JsonSchema, isListed: boolean): void => {
      for (const name of names) if (!keys.has(name)) keys.set(name, { schema, isListed });
    };
    const settable = command.arguments.filter((argument) => argument.collection !== 'none' && !isConfigFile(argument));
    for (const argument of settable) {
      const own = argument.switches?.find(({ key, longNames }) => [key, ...longNames].includes(argument.field));
      const schema = schemaOf(argument, settings);
      add([argument.field], own ? anyOf([schema, schemaOfSwitch(own.description)]) : schema, !argument.hidden);
    }
    for (const argument of settable) {
      const { switches, longNames, hidden } = argument;
      if (!switches) add(longNames, schemaOf(argument, settings), !hidden);
      for (const entry of switches ?? [])
        add([...entry.longNames, entry.key], schemaOfSwitch(entry.description), !hidden);
    }
    for (const argument of settable) {
      add(argument.unlistedNames, argument.switches ? schemaOfSwitch(undefined) : schemaOf(argument, settings), false);
    }

    for (const child of command.subcommands) {
      const schema = anyOf([objectFor(child), { type: 'null' }]);
      for (const name of [child.name, ...child.aliases, ...(child.unlistedNames ?? [])]) {
        const rival = keys.get(name);
        if (rival) keys.set(name, { ...rival, schema: anyOf([rival.schema, schema]) });
        else add([name], schema, name === child.name && !child.hidden);
      }
    }
    const fallback = command.subcommands.find(({ isDefault }) => isDefault);
    for (const [name, { schema, isListed }] of fallback ? keysOf(fallback) : []) add([name], schema, isListed);
    add(['$schema'], {}, false);
    return keys;
  }

  return { $schema: 'http://json-schema.org/draft-07/schema#', title: root.name, ...objectFor(owner) };
}

function isConfigFile({ kind }: ArgumentDescription): boolean {
  return kind === 'config-file';
}
