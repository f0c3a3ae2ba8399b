import { hasPrefix } from '../../core/model/syntax.js';
import type { Frame, Slot } from '../../core/parse/frame.js';
import { isNegativeNumber, readOptionWord } from '../../core/parse/option-word.js';
import type { Scope } from '../../core/parse/scope.js';
import type { Plan } from './plan.js';
import { Inexpressible, type Wanted } from './wanted.js';

/** The ways to order a plan's words, the most natural first. Which of them works is for the parser to say. */
export function* arrangements({ path, wanted, unrecognized }: Plan, scope: Scope): Generator<string[]> {
  const parts = path.map((frame) => ({
    frame,
    name: frame.entry ? [frame.entry.name] : [],
    options: frame.slots
      .filter((slot) => slot.frame === frame && slot.argument.spec.role === 'option')
      .flatMap((slot) => (wanted.get(slot) ?? []).flatMap((occurrence) => optionWords(slot, occurrence, scope))),
    positionals: frame.positionals.flatMap((slot) => wanted.get(slot)?.[0]?.values ?? []),
  }));
  const end = scope.syntax.endOfNamedArgs ? [scope.syntax.endOfNamedArgs] : [];
  const handedOn = path.flatMap(({ afterEnd }) => (afterEnd && wanted.get(afterEnd)?.[0]?.values) ?? []);
  const last = [...unrecognized, ...(handedOn.length ? end : []), ...handedOn];
  const isDefault = ({ parent, entry }: Frame): boolean => parent?.model.subcommands?.default === entry;

  // No subcommand can be named after `--`, but a Default needs no name.
  for (let named = parts.length; named === parts.length || (named > 0 && isDefault(path[named] as Frame)); named--) {
    const outer = parts.slice(0, named - 1).flatMap((part) => [...part.name, ...part.positionals, ...part.options]);
    const inner = parts.slice(named - 1);
    const head = [...outer, ...(inner[0]?.name ?? [])];
    const options = inner.flatMap((part) => part.options);
    const positionals = inner.flatMap((part) => part.positionals);
    if (inner[0]?.frame.model.has('takesEverything'))
      yield [...outer, ...unrecognized, ...options, ...inner[0].name, ...positionals];
    yield [...head, ...positionals, ...options, ...last];
    yield [...head, ...options, ...positionals, ...last];
    yield [...head, ...options, ...end, ...positionals, ...unrecognized];
    yield [...head, ...options, ...unrecognized, ...end, ...positionals];
  }
}

/** `--name=value` wherever that works, since nothing before or after can change its meaning. */
function optionWords(slot: Slot, { form, values, key }: Wanted, scope: Scope): string[] {
  const { switches, min, separator, field, spec } = slot.argument;
  const { longNames, shortNames } = switches?.find((entry) => entry.key === key) ?? slot.argument;
  const { syntax } = scope;
  const { longNamePrefix: long, shortNamePrefix: short, assignChar } = syntax;
  // Names are looked up as they will be where the option stands.
  scope.innermost = slot.frame;
  if (form === 'negated') {
    const negation = [...longNames, ...shortNames]
      .map((name) => `${long}no-${name}`)
      .find((word) => scope.findOption(word, -1)?.form === form);
    if (negation) return [negation];
  }
  const name = longNames[0] === undefined ? short + shortNames[0] : long + longNames[0];
  if (form === 'negated') return [`${name}${assignChar}false`];
  if (!values.length) return [name];

  const readsAs = (word: string, count: number): boolean => {
    const [read, ...others] = readOptionWord(word, -1, scope)?.occurrences ?? [];
    return (
      read?.slot === slot &&
      !others.length &&
      read.values.length === count &&
      read.values.every((value, at) => value === values[at])
    );
  };
  const standsAlone = (word: string, at: number): boolean => {
    if ((word && word === syntax.endOfNamedArgs) || (syntax.responseFiles && /^@./s.test(word))) return false;
    if (!hasPrefix(word, syntax)) return true;
    const option = readOptionWord(word, -1, scope);
    return (at < min || isNegativeNumber(word)) && (!option || option.leftover !== undefined);
  };

  const joined = (count: number): string => name + assignChar + values.slice(0, count).join(separator);
  const attached = shortNames.map((letter) => short + letter + values[0]);
  const oneWord = [joined(values.length), ...(values.length === 1 ? attached : [])].find((word) =>
    readsAs(word, values.length),
  );
  if (oneWord !== undefined) return [oneWord];
  if (spec.follows !== 'none' && values.every(standsAlone)) return [name, ...values];
  // After an inline value, only those that the option still needs may follow.
  for (
    let count = values.length - 1;
    count > 0 && values.length === min && standsAlone(values[count] as string, 0);
    count--
  ) {
    const first = [joined(count), ...(count === 1 ? attached : [])].find((word) => readsAs(word, count));
    if (first !== undefined) return [first, ...values.slice(count)];
  }
  throw new Inexpressible(
    field,
    `its values would be misread in one word${separator && `, which is split at "${separator}"`}, and also apart`,
  );
}
