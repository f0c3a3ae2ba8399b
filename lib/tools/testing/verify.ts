import type { Program } from '../../core/declare/args.js';
import { instantiate, type CommandClass, type Invocation } from '../../core/declare/command.js';
import type { SyntaxConfig } from '../../core/declare/config.js';
import { DefinitionError } from '../../core/declare/definition-error.js';
import { configOf } from '../../core/model/settings.js';
import { MemoryHost } from './memory-host.js';
import { buildModel, checkInstance, rootClassOf } from '../../core/model/command-model.js';
import { wordMistake, type Report } from '../../core/model/mistakes.js';
import { loadClass } from '../../core/model/subcommand.js';
import { syntaxOf } from '../../core/model/syntax.js';

/**
 * Loads every command of a program, lazy ones too, and rejects with one `DefinitionError` that lists all their
 * mistakes. A run checks only the commands that its line uses. Names depend on the settings, so pass any that the root class does not have.
 *
 * @example
 * it('is declared correctly', () => verify(App));
 */
export async function verify(program: Program, config: SyntaxConfig = {}): Promise<void> {
  const syntax = syntaxOf(configOf(program, config));
  const mistakes = new Set<string>();
  const report: Report = (type, field, mistake) => void mistakes.add(wordMistake(type, field, mistake));
  const defaults = new Map<CommandClass, { type: CommandClass; field: string; key: string }>();

  const types = new Set([rootClassOf(program)]);
  for (const type of types) {
    const model = buildModel(type, syntax, report);
    checkInstanceOf(type, report);
    const set = model.subcommands;
    if (!set) continue;
    for (const entry of set.entries) {
      try {
        const child = await loadClass(set, entry);
        types.add(child);
        if (entry === set.default) defaults.set(type, { type: child, field: set.field, key: entry.key });
      } catch (error) {
        if (error instanceof DefinitionError) mistakes.add(error.message);
        else report(set.owner, set.field, `lazy "${entry.key}" failed to load: ${String(error)}`);
      }
    }
  }

  for (const [start, { type, field, key }] of defaults) {
    const chain = new Set([type]);
    for (const step of chain) chain.add(defaults.get(step)?.type ?? step);
    if (chain.has(start)) report(start, field, `the Default "${key}" leads back to itself`);
  }
  if (mistakes.size) throw new DefinitionError(...mistakes);
}

function checkInstanceOf(type: CommandClass, report: Report): void {
  const invocation = { host: new MemoryHost(), argsOf: () => ({}) } as Partial<Invocation> as Invocation;
  try {
    checkInstance(type, instantiate(type, { invocation, parent: undefined, name: '', args: {} }), report);
  } catch {
    // The constructor needs a real run, which is no mistake.
  }
}
