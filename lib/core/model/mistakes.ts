import type { CommandClass } from '../declare/command.js';
import { DefinitionError } from '../declare/definition-error.js';

/** Receives a mistake in a declaration. A run throws at the first; `verify` collects them all. */
export type Report = (type: CommandClass, field: string, mistake: string) => void;

export function wordMistake(type: CommandClass, field: string, mistake: string): string {
  // `name` may be a field of the author's, and the source text still has the class's own.
  const { name } = type as { name: unknown };
  const written = /^class\s+(?!extends\b)([^\s{]+)/.exec(Function.prototype.toString.call(type))?.[1];
  const isField = Object.prototype.propertyIsEnumerable.call(type, 'name');
  return `${(isField ? written : (name as string)) || '(anonymous class)'}.${field}: ${mistake}`;
}

export const throwMistake: Report = (type, field, mistake) => {
  throw new DefinitionError(wordMistake(type, field, mistake));
};
