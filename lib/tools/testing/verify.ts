import type { Program } from '../../core/declare/args.js';
import { instantiate, type Command, type CommandClass, type Invocation } from '../../core/declare/command.js';
import type { SyntaxConfig } from '../../core/declare/config.js';
import { DefinitionError } from '../../core/declare/definition-error.js';
import { classBelow } from '../../core/model/adapted-class.js';
import { buildModel, checkInstance, rootClassOf, type CommandModel } from '../../core/model/command-model.js';
import { metaOf } from '../../core/model/hierarchy.js';
import { wordMistake, type Report } from '../../core/model/mistakes.js';
import { configOf } from '../../core/model/settings.js';
import { loadClass, type Subcommand } from '../../core/model/subcommand.js';
import { comparable, syntaxOf } from '../../core/model/syntax.js';
import { Frame } from '../../core/parse/frame.js';
import { Scope } from '../../core/parse/scope.js';
import { checkProfiles } from '../../features/config/profiles.js';
import { checkSettings } from '../../features/config/settings.js';
import { mistakeInDefault } from './impossible-defaults.js';
import { MemoryHost } from './memory-host.js';
import { checkStaticFields, checkStaticHooks } from './unread-statics.js';
import { checkBeforeName, checkRules, mistakeInForm } from './unsatisfiable.js';

/**
 * Loads every command of a program, lazy ones too, and rejects with one `DefinitionError` that lists all their
 * mistakes. A run checks less, and only the commands that its line uses. Names depend on the settings, so pass
 * any that the root class does not have.
 *
 * @example
 * it('is declared correctly', () => verify(App));
 */
export async function verify(program: Program, config: SyntaxConfig = {}): Promise<void> {
  const syntax = syntaxOf(configOf(program, config));
  const mistakes = new Set<string>();
  const report: Report = (type, field, mistake) => void mistakes.add(wordMistake(type, field, mistake));
  const defaults = new Map<CommandClass, { type: CommandClass; field: string; key: string }>();

  // Each class, with the first place at which it is found.
  const types = new Map<CommandClass, { parent?: Frame; entry?: Subcommand }>([[rootClassOf(program), {}]]);
  const models: CommandModel[] = [];
  for (const [type, place] of types) {
    let model: CommandModel;
    try {
      model = buildModel(type, syntax, report);
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      mistakes.add(error.message);
      continue;
    }
    models.push(model);
    checkCommand(model, report);
    const frame = new Frame(model, place.parent, place.entry);
    const path = frame.path.map((step) => step.model);
    checkProfiles(new Scope(model).within(frame), report);
    if (model.has('takesEverything')) checkBeforeName(path, place.entry, report);
    const set = model.subcommands;
    if (!set) continue;
    for (const entry of set.entries) {
      try {
        const child = await loadClass(set, entry);
        const below = classBelow([{ model }], child);
        if (!types.has(below)) types.set(below, { parent: frame, entry });
        const mistake = entry.load && mistakeInAliases(entry, child, model);
        if (mistake) report(set.owner, set.field, mistake);
        if (entry === set.default) defaults.set(type, { type: child, field: set.field, key: entry.key });
      } catch (error) {
        if (error instanceof DefinitionError) mistakes.add(error.message);
        else report(set.owner, set.field, `lazy "${entry.key}" failed to load: ${String(error)}`);
      }
    }
  }

  const mayBeLifted = models.some((model) => model.arguments.some(({ spec }) => spec.liftsRequirements));
  for (const model of models) checkRules(model, mayBeLifted, report);
  for (const [start, { type, field, key }] of defaults) {
    const chain = new Set([type]);
    for (const step of chain) chain.add(defaults.get(step)?.type ?? step);
    if (chain.has(start)) report(start, field, `the Default "${key}" leads back to itself`);
  }
  if (mistakes.size) throw new DefinitionError(...mistakes);
}

function checkCommand({ type, syntax, arguments: all }: CommandModel, report: Report): void {
  const instance = instanceOf(type);
  if (instance) checkInstance(type, instance, report);
  checkStaticFields(type, report);
  checkStaticHooks(type, instance, report);
  for (const argument of all) {
    // After a wrong modifier, the traits are not what the author meant.
    if (argument.spec.mistake) continue;
    checkSettings(argument, report);
    for (const mistake of [mistakeInDefault(argument.spec), mistakeInForm(argument, syntax)]) {
      if (mistake) report(argument.owner, argument.field, mistake);
    }
  }
}

function instanceOf(type: CommandClass): Command | undefined {
  const invocation = { host: new MemoryHost(), argsOf: () => ({}) } as Partial<Invocation> as Invocation;
  try {
    return instantiate(type, { invocation, parent: undefined, name: '', args: {} });
  } catch {
    // The constructor needs a real run, which is no mistake.
    return undefined;
  }
}

/** A word must name a lazy command before its class is loaded, so the class's own aliases come too late. */
function mistakeInAliases({ key }: Subcommand, type: CommandClass, parent: CommandModel): string | undefined {
  const lacking = [metaOf(type).aliases ?? []]
    .flat()
    .filter((alias) => !parent.vocabulary.subcommands.has(comparable(alias, parent.syntax)));
  if (!lacking.length) return undefined;
  return `lazy "${key}" does not answer to "${lacking.join('", "')}", as its class does; give lazy() the aliases too`;
}
