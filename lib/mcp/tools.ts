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

/** The tools by name, and the lines of the commands that have opted in but could not be called. */
export interface Toolbox {
  readonly tools: ReadonlyMap<string, Tool>;
  readonly idle: readonly string[];
}

/** Walks the whole tree, since only its class says whether a lazy command is a tool. */
export async function findTools(root: CommandModel, program: string, server: unknown): Promise<Toolbox> {
  const scope = new Scope(root);
  const tools = new Map<string, Tool>();
  const idle: string[] = [];

  async function visit(frame: Frame): Promise<void> {
    const before = tools.size;
    const names = frame.path.flatMap(({ entry }) => entry?.name ?? []);
    const line = [program, ...names].join(' ');
    const hasOptedIn = !!frame.model.meta.tool && frame.model.type !== server;
    const end = hasOptedIn && (await endOfDefaults(scope, frame));
    if (end && isCallable(frame, end, server)) {
      const name = safeName(names.join('_') || program);
      const rival = tools.get(name);
      if (rival) throw new DefinitionError(`"${rival.line}" and "${line}" would both be the tool "${name}"`);
      tools.set(name, { name, line, frame, route: end.path.flatMap(({ entry }) => entry?.key ?? []) });
    }
    for (const entry of frame.model.subcommands?.entries ?? []) {
      const child = await childOf(scope, frame, entry);
      // A command may list itself, or one above it.
      if (!frame.path.some(({ model }) => model === child.model)) await visit(child);
    }
    if (hasOptedIn && tools.size === before) idle.push(line);
  }

  await visit(scope.innermost);
  return { tools, idle };
}

/** Chooses a tool's path, as the words of a command line would. */
export async function enter(scope: Scope, { route }: Tool): Promise<void> {
  for (const key of route) {
    const entry = scope.innermost.model.subcommands?.entries.find((listed) => listed.key === key);
    scope.choose(await childOf(scope, scope.innermost, entry as Subcommand));
  }
}

/** A name that every client takes. A letter of another script becomes its code, so that names stay apart. */
export function safeName(name: string): string {
  const spell = (char: string): string => (char < '\x80' ? '_' : `u${char.codePointAt(0)?.toString(16)}`);
  return name.replace(/[^\w-]/gu, spell).slice(0, LONGEST_NAME);
}

async function childOf(scope: Scope, frame: Frame, entry: Subcommand): Promise<Frame> {
  return scope.childOf(frame, entry) ?? scope.load({ frame, entry });
}

async function endOfDefaults(scope: Scope, frame: Frame): Promise<Frame> {
  const entry = frame.model.subcommands?.default;
  return entry ? endOfDefaults(scope, await childOf(scope, frame, entry)) : frame;
}

/** A `Default` with a `run` of its own must have opted in too, or its parent would be a way around that. */
function isCallable(frame: Frame, end: Frame, server: unknown): boolean {
  const runner = end.path.findLast(({ model }) => overrides(model.type.prototype as Command, 'run'));
  if (!runner || runner.model.type === server) return false;
  if (end.model.subcommands?.required) return false;
  return frame.path.includes(runner) || !!runner.model.meta.tool;
}
