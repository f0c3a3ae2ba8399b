import { Command } from '../declare/command.js';
import { stringKind } from '../declare/kinds.js';
import { phrase } from '../messages/phrase.js';
import { argumentOf, type Argument } from './argument.js';
import { specWith } from './modifiers.js';

function builtIn(answers: 'help' | 'version', shortNames: string[]): Argument {
  const kind = { ...stringKind, name: answers };
  const description = phrase(`${answers}Option`);
  const spec = specWith({ kind, answers, collection: 'none', arity: [0, 0], shortNames, description });
  return argumentOf(spec, answers, Command);
}

export const HELP: Argument = builtIn('help', ['h']);
export const VERSION: Argument = builtIn('version', []);
