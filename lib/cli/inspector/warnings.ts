// Declarations that are legal but seldom meant. No public function gives a class's model, so this file imports the core.
import type { Program } from 'argclass';
import { brandOf } from '../../core/declare/brand.js';
import { isSameOption } from '../../core/model/argument.js';
import { modelOf, type CommandModel } from '../../core/model/command-model.js';
import { declarationsOf } from '../../core/model/hierarchy.js';
import { wordMistake, type Report } from '../../core/model/mistakes.js';
import { configOf } from '../../core/model/settings.js';
import { loadClass } from '../../core/model/subcommand.js';
import { syntaxOf } from '../../core/model/syntax.js';
import { textOf } from '../../core/model/texts.js';

/** What other frameworks read from static fields, and argclass from `meta()`. */
const META_KEYS = ['description', 'aliases', 'hidden'] as const;

/** The warnings about a program that `verify` has passed. */
export async function warningsOf(program: Program): Promise<string[]> {
  const syntax = syntaxOf(configOf(program, {}));
  const warnings = new Set<string>();
  const warn: Report = (type, field, warning) => void warnings.add(wordMistake(type, field, warning));

  async function visit(model: CommandModel, parents: readonly CommandModel[]): Promise<void> {
    if (parents.includes(model)) return;
    checkFields(model, warn);
    for (const parent of parents) checkSharedOptions(model, parent, warn);
    const set = model.subcommands;
    if (!set) return;
    for (const entry of set.entries) {
      const child = modelOf(await loadClass(set, entry), syntax);
      const [listed, own] = [textOf(entry.meta.summary), textOf(child.meta.summary)];
      if (entry.load && listed && typeof own === 'string' && listed !== own)
        warn(set.owner, set.field, `lazy "${entry.key}" has the summary "${listed}", but its class has "${own}"`);
      await visit(child, [...parents, model]);
    }
  }

  await visit(modelOf(program, syntax), []);
  return [...warnings];
}

function checkFields({ type, meta, arguments: all }: CommandModel, warn: Report): void {
  const declarations = new Map(declarationsOf(type).map((declaration) => [declaration.field, declaration]));
  for (const { owner, field, value } of declarations.values()) {
    if (brandOf(value)) continue;
    const isOption = all.some((argument) => argument.field === field);
    const metaKey = META_KEYS.find((key) => key === field);
    // A field that is no option may be there for `meta()` to read.
    if (metaKey && (isOption || meta[metaKey] === undefined)) {
      const effect = isOption ? 'declares an option' : 'is ignored';
      warn(owner, field, `this field ${effect}; to describe the command, write meta({ ${field}: … })`);
    } else if (!isOption && typeof value === 'object' && value) {
      const items = Object.values(Object.getOwnPropertyDescriptors(value)).map((item): unknown => item.value);
      if (Object.hasOwn(value, '~kind')) warn(owner, field, 'a kind alone is ignored; write option.custom(…)');
      else if (items.some((item) => brandOf(item) === 'argument'))
        warn(owner, field, 'descriptors inside an object are ignored; give each a static field of its own');
    }
  }
}

/** Finds the options that a command and one above it have from one base class, and that a new descriptor made two. */
function checkSharedOptions(model: CommandModel, parent: CommandModel, warn: Report): void {
  const outerDeclarations = declarationsOf(parent.type);
  for (const { owner: base, field } of declarationsOf(model.type)) {
    if (!outerDeclarations.some((outer) => outer.owner === base && outer.field === field)) continue;
    const [own, outer] = [model, parent].map((each) => each.arguments.find((argument) => argument.field === field));
    if (!own || !outer || isSameOption(own, outer)) continue;
    const kind = own.longNames.length ? 'longNames' : 'shortNames';
    const name = own[kind].find((each) => outer[kind].includes(each));
    if (!name) continue;
    const advice = `to keep one, start from the base's descriptor, as in Base.${field}.required()`;
    const fresh = own.origin === base ? outer : own;
    warn(fresh.origin, field, `a new descriptor makes the shared option "${name}" two options; ${advice}`);
  }
}
