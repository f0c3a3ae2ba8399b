import { DefinitionError } from '../declare/definition-error.js';
import type { CommandModel } from '../model/command-model.js';
import type { Subcommand } from '../model/subcommand.js';
import type { Frame, Slot } from './frame.js';
import type { Reading } from './reading.js';
import type { Scope } from './scope.js';

/**
 * A subcommand's frame, chosen or not, if that needs no loading. A mistake in a command that the line does not use
 * is not this run's to throw.
 */
export function peek(scope: Scope, frame: Frame, entry: Subcommand): Frame | undefined {
  const chosen = scope.innermost.path[frame.path.length];
  if (chosen?.parent === frame && chosen.entry === entry) return chosen;
  try {
    return scope.childOf(frame, entry);
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

/** The chosen path, then every other command that `peek` can see, nearest the root first. */
export function knownFrames(scope: Scope): Frame[] {
  const frames = new Set(scope.innermost.path);
  const expanded = new Set<CommandModel>();
  for (const frame of frames) {
    if (expanded.has(frame.model)) continue;
    expanded.add(frame.model);
    for (const entry of frame.model.subcommands?.entries ?? []) {
      const child = peek(scope, frame, entry);
      if (child) frames.add(child);
    }
  }
  return [...frames];
}

/** The known frames that list a lazy command which is not loaded. */
export function parentsOfUnloaded(known: readonly Frame[]): Frame[] {
  return known.filter(({ model }) =>
    model.subcommands?.entries.some((entry) => entry.load && !known.some((frame) => frame.entry === entry)),
  );
}

/** Whether the program has a secret, or a lazy command that is not loaded and could have one. */
export function mayHaveSecrets(reading: Reading): boolean {
  return secretSlots(reading).length > 0 || parentsOfUnloaded(knownFrames(reading.scope)).length > 0;
}

/** The secret arguments of every command that is loaded, chosen or not. */
export function secretSlots({ scope }: Reading): Slot[] {
  return knownFrames(scope).flatMap(({ slots }) => slots.filter(({ argument }) => argument.spec.secret));
}

/** The commands whose options a word could spell: the innermost, its parents, then the loaded `Default` chain. */
export function framesInScope(scope: Scope): Frame[] {
  return [...scope.innermost.path.toReversed(), ...scope.endOfDefaults().path.slice(scope.innermost.path.length)];
}
