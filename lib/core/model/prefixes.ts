import type { CommandClass } from '../declare/command.js';
import type { CompletionContext } from '../declare/completer.js';
import { Descriptor } from '../declare/descriptor.js';
import { RuleDescriptor } from '../declare/rules.js';
import type { Spec, Switch } from '../declare/spec.js';
import { declarationsOf, includesClass, type Declaration } from './hierarchy.js';
import { specOf } from './modifiers.js';
import { namesFor } from './names.js';

/** The arguments and rules of a set under a prefix, for the class `owner` to hold. */
export function prefixedDeclarations(set: CommandClass, owner: CommandClass, prefix: string): Declaration[] {
  const declarations = declarationsOf(set);
  const lead = `${namesFor(prefix).name}-`;
  const fieldFor = (field: string): string => prefix + field.charAt(0).toUpperCase() + field.slice(1);
  const nameFor = (name: string): string => lead + name;

  /** A completing function finds the values of its own copy under the set's names. */
  function contextFor(context: CompletionContext): CompletionContext {
    const values: Record<string, unknown> = context.argsOf(owner);
    const own = Object.fromEntries(declarations.map(({ field }) => [field, values[fieldFor(field)]]));
    const argsOf = (type: CommandClass): never => (includesClass(set, type) ? own : context.argsOf(type)) as never;
    return { ...context, args: { ...context.args, ...own }, argsOf };
  }

  function prefixedSpec(spec: Spec): Spec {
    const { longNames, env, completer } = spec;
    return {
      ...spec,
      longNames: longNames?.length ? longNames.map(nameFor) : undefined,
      shortNames: [],
      aliases: spec.aliases.map(nameFor),
      switches: spec.switches?.map((one) => ({ ...one, longNames: [nameFor(switchName(one))], shortNames: [] })),
      env: env && lead.toUpperCase().replace(/\W/g, '_') + env,
      completer: typeof completer === 'function' ? (word, context) => completer(word, contextFor(context)) : completer,
    };
  }

  const copies = new Map<unknown, unknown>();
  function copyOf(value: unknown): unknown {
    let copy = copies.get(value);
    if (value instanceof RuleDescriptor) {
      const { logic, members, isRequired } = value;
      copy = new RuleDescriptor(logic, members.map(copyOf), isRequired);
    } else if (value instanceof Descriptor) {
      copies.set(value, (copy ??= new Descriptor(undefined, () => prefixedSpec(specOf(value)), [])));
    }
    return copy;
  }
  return declarations.map(({ field, value }) => ({ owner, field: fieldFor(field), value: copyOf(value) }));
}

/** A switch has `longNames` once it has a prefix. */
function switchName({ longNames, key }: Switch & Partial<Pick<Spec, 'longNames'>>): string {
  return longNames?.[0] ?? namesFor(key).name;
}
