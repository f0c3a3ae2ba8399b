import type { ArgumentDescription } from '../../print/describe/description.js';
import { isWithheldFromTools } from '../../print/describe/schema-keys.js';
import { quote } from '../../text/escape.js';
import type { Note } from './change.js';
import { isInherited, missingFrom } from './diff-argument.js';
import type { NameLookup } from './diff-names.js';
import type { DescribedPath } from './format.js';

/** Compares two releases of a command as an agent sees it. No alias holds for a tool's name or its keys. */
export function diffTool(oldPath: DescribedPath, path: DescribedPath, names: NameLookup, note: Note): void {
  const [old, now] = [oldPath.at(-1)?.tool, path.at(-1)?.tool];
  const withDefaults = (steps: DescribedPath): DescribedPath => [...steps, ...names.defaultsBelow(steps.at(-1))];
  // A command that only groups others cannot be called, though it may inherit `tool`.
  if (!old || withDefaults(oldPath).at(-1)?.requiresSubcommand) return;
  if (!now) return note(true, 'the command is no longer a tool');

  if (toolName(oldPath) !== toolName(path)) note(true, `the tool was called ${quote(toolName(oldPath))}`);
  for (const key of missingFrom(keysOf(withDefaults(path)), keysOf(withDefaults(oldPath))))
    note(true, `the tool no longer takes the key ${quote(key)}`);
  if (old.readOnly !== now.readOnly) note(old.readOnly, `the tool is ${now.readOnly ? 'now' : 'no longer'} read-only`);
}

function toolName(path: DescribedPath): string {
  return (path.length > 1 ? path.slice(1) : path).map(({ name }) => name).join('_');
}

/** A key is the argument's field. Where an inner command has that key, the outer command's name goes before it. */
function keysOf(path: DescribedPath): string[] {
  const keys = new Set<string>();
  const all = path.flatMap((command) => command.arguments);
  const seen = new Set<ArgumentDescription>();
  for (const command of path.toReversed()) {
    for (const argument of command.arguments) {
      if (seen.has(argument)) continue;
      const { field } = argument;
      const declarations = isInherited(argument) ? all.filter((other) => other.field === field) : [argument];
      for (const declaration of declarations) seen.add(declaration);
      if (declarations.every(isOffered)) keys.add(keys.has(field) ? `${command.name}_${field}` : field);
    }
  }
  return [...keys];
}

function isOffered(argument: ArgumentDescription): boolean {
  return argument.collection !== 'none' && !isWithheldFromTools(argument);
}
