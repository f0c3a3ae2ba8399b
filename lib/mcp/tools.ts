import { overrides, type Command } from '../core/declare/command.js';
import { DefinitionError } from '../core/declare/definition-error.js';
import type { CommandModel } from '../core/model/command-model.js';
import type { Subcommand } from '../core/model/subcommand.js';
import type { Frame } from '../core/parse/frame.js';
import { Scope } from '../core/parse/scope.js';

/** The protocol allows longer names, and a dot, but the interfaces of language models do not. */
const LONGEST_NAME = 64;

/** A command that has opted in. */
export interface Tool {
  readonly name: string;
  /** The words that a person would type. */
  readonly line: string;
  readonly frame: Frame;
  /** The keys of the subcommands that lead from the root to what runs, `Default`s included. */
  readonly route: readonly string[];
}

/** What a program has to serve. */
export interface FoundTools {
  readonly tools: ReadonlyMap<string, Tool>;
  /** The lines of the commands that have opted in, but cannot be called. */
  readonly idle: readonly string[];
  /** What the loading of a lazy command has thrown, by the command's line. */
  readonly unloaded: ReadonlyMap<string, unknown>;
}

/** Walks the whole tree, since only its class says whether a lazy command is a tool. */
export async function findTools(root: CommandModel, program: string, server: unknown): Promise<FoundTools> {
  const scope = new Scope(root);
  const tools = new Map<string, Tool>();
  const idle: string[] = [];
  const unloaded = new Map<string, unknown>();
  const namesOf = ({ path }: Frame): string[] => path.flatMap(({ entry }) => entry?.name ?? []);

  async function childIfLoaded(frame: Frame, entry: Subcommand): Promise<Frame | undefined> {
    const line = [program, ...namesOf(frame), entry.name].join(' ');
    const note = (error: unknown): undefined => void unloaded.set(line, error);
    return scope.childOf(frame, entry) ?? (unloaded.has(line) ? undefined : scope.load({ frame, entry }).catch(note));
  }

  async function endOfDefaults(frame: Frame | undefined): Promise<Frame | undefined> {
    const entry = frame?.model.subcommands?.default;
    return entry ? endOfDefaults(await childIfLoaded(frame, entry)) : frame;
  }

  async function visit(frame: Frame): Promise<void> {
    const before = tools.size;
    const names = namesOf(frame);
    const line = [program, ...names].join(' ');
    const hasOptedIn = !!frame.model.meta.tool && frame.model.type !== server;
    const end = hasOptedIn && (await endOfDefaults(frame));
    if (end && isCallable(frame, end, server)) {
      const name = safeName(names.join('_') || program);
      const namesake = tools.get(name);
      if (namesake) throw new DefinitionError(`"${namesake.line}" and "${line}" would both be the tool "${name}"`);
      tools.set(name, { name, line, frame, route: end.path.flatMap(({ entry }) => entry?.key ?? []) });
    }
    for (const entry of frame.model.subcommands?.entries ?? []) {
      const child = await childIfLoaded(frame, entry);
      // A command may list itself, or one above it.
      if (child && !frame.path.some(({ model }) => model === child.model)) await visit(child);
    }
    if (end && tools.size === before) idle.push(line);
  }

  await visit(scope.innermost);
  return { tools, idle, unloaded };
}

/** Chooses a tool's path, as the words of a command line would. */
export async function enter(scope: Scope, { route }: Tool): Promise<void> {
  for (const key of route) {
    const frame = scope.innermost;
    const entry = frame.model.subcommands?.entries.find((listed) => listed.key === key) as Subcommand;
    scope.choose(scope.childOf(frame, entry) ?? (await scope.load({ frame, entry })));
  }
}

/** A name that every client takes. A letter of another script becomes its code, so that names stay apart. */
export function safeName(name: string): string {
  const spell = (char: string): string => (char < '\x80' ? '_' : `u${char.codePointAt(0)?.toString(16)}`);
  return name.replace(/[^\w-]/gu, spell).slice(0, LONGEST_NAME);
}

/** A `Default` with a `run` of its own must have opted in too, or its parent would be a way around that. */
function isCallable(frame: Frame, end: Frame, server: unknown): boolean {
  const runner = end.path.findLast(({ model }) => overrides(model.type.prototype as Command, 'run'));
  if (!runner || runner.model.type === server) return false;
  if (end.model.subcommands?.required) return false;
  return frame.path.includes(runner) || !!runner.model.meta.tool;
}
