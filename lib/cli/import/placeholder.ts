// What a module gets in place of a variable's value, if it cannot load without one.
import { devNull } from 'node:os';

/** A path below the null device, so that a module which takes it for a folder creates nothing. */
export function placeholderFor(variable: string): string {
  return `${devNull}/argclass-hidden-${variable}`;
}

/** The variable whose placeholder a text contains. */
export function variableIn(text: string): string | undefined {
  return /argclass-hidden-(\w+)/.exec(text)?.[1];
}
