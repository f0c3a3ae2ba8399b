import { Command } from '../declare/command.js';
import { Descriptor } from '../declare/descriptor.js';
import { stringKind } from '../declare/kinds.js';
import { argumentOf, type Argument } from './argument.js';

function builtIn(name: string, shortNames: string[], description: string): Argument {
  const kind = { ...stringKind, name };
  const { spec } = new Descriptor({ kind, collection: 'none', arity: [0, 0], shortNames, description });
  return argumentOf(spec, name, Command);
}

export const HELP: Argument = builtIn('help', ['h'], 'Show this help');
export const VERSION: Argument = builtIn('version', [], 'Show the version');
