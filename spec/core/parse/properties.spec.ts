import { describe, expect, it } from '@jest/globals';
import { completeArgs, Default, option, parseKnownArgs, positional, subcommands, unrecognized } from 'argclass';
import fc from 'fast-check';
import { configs, lines, programs, runs } from '../../support/arbitraries.js';
import { commandWith, parse, plain, quiet, run } from '../../support/programs.js';

const prototypes = () =>
  [Object, Array, Function, Map].map((type) => Object.entries(Object.getOwnPropertyDescriptors(type.prototype)));
const outcome = async (...call) => {
  const { args, errors, exitCode } = await parse(...call);
  return { args: plain(args), errors, exitCode };
};

describe('for any declaration, settings and words', () => {
  it('a run ends with 0 or 1, prints no control character, and changes nothing', async () => {
    const before = prototypes();
    const property = fc.asyncProperty(programs, configs, lines, async (program, config, line) => {
      const declared = JSON.stringify(Object.entries(program));
      const { exitCode, stdout, stderr } = await run(program, Object.freeze(line), config);
      await completeArgs(program, line, config);
      expect(stderr).toMatch(exitCode ? /^Error: / : /^$/);
      expect(stdout + stderr).not.toMatch(/[\0-\x09\x0b-\x1f\x7f-\x9f]/);
      expect(JSON.stringify(Object.entries(program))).toBe(declared);
    });
    await fc.assert(property, runs);
    expect(prototypes()).toEqual(before);
  });

  it('every refused line has a message, also where unknown words are allowed', async () => {
    const shapes = fc.tuple(programs, fc.boolean(), fc.boolean()).map(([Go, isRequired, collects]) => {
      const command = subcommands({ go: Go, stop: commandWith({}) });
      return commandWith({
        command: isRequired ? command.required() : command,
        ...(collects && { x: unrecognized() }),
      });
    });
    const entries = fc.constantFrom(parse, (App, line, config) => parseKnownArgs(App, line, { ...quiet, ...config }));
    const property = fc.asyncProperty(entries, shapes, configs, lines, async (entry, App, config, line) => {
      let printed = '';
      const stderr = { write: (text) => (printed += text) };
      const { ok, forced, errors } = await entry(App, line, { ...config, stderr });
      fc.pre(!ok && !forced);
      expect(errors[0].message).toMatch(/\w/);
      expect(printed).toMatch(/^Error: \S/);
    });
    await fc.assert(property, runs);
  });

  it('overlapping and repeated parses give what each gives alone', async () => {
    const property = fc.asyncProperty(programs, configs, lines, lines, async (program, config, one, other) => {
      const alone = [await outcome(program, one, config), await outcome(program, other, config)];
      expect(await Promise.all([outcome(program, one, config), outcome(program, other, config)])).toEqual(alone);
    });
    await fc.assert(property, runs);
  });
});

it('loses no word: each is counted by its option, is a value, or is returned', async () => {
  const text = positional.string();
  const shapes = fc.constantFrom(
    {},
    { p: text.optional() },
    { p: text.list().optional() },
    { p: text.list(), q: text },
    { p: positional.rest() },
  );
  const rows = option.string().lists();
  const declared = fc.tuple(
    shapes,
    fc.constantFrom(rows, rows.arity(1), rows.arity(0, 2), rows.arity(2)),
    fc.boolean(),
  );
  const words = fc.array(fc.constantFrom('-n', '-r', '--rows', '-z', '--', '-', '-5', '', 'go', 'x', 'y'), {
    maxLength: 12,
  });

  const property = fc.asyncProperty(
    declared,
    fc.boolean(),
    words,
    async ([shape, many, isDefault], variadicNamedArgument, line) => {
      const Go = commandWith({ rows: many.short('r'), ...shape });
      const App = commandWith({ n: option.counter(), command: subcommands({ go: isDefault ? Default(Go) : Go }) });
      const result = await parseKnownArgs(App, line, { ...quiet, variadicNamedArgument });
      if (!result.ok) return expect(result.errors).not.toHaveLength(0);

      const { n, command } = plain(result.args);
      const kept = [...result.unrecognized, ...[command?.p ?? [], command?.q ?? [], ...(command?.rows ?? [])].flat()];
      const left = [...line];
      for (const word of kept) expect(left.splice(left.lastIndexOf(word), 1)).toEqual([word]);
      const count = (...names) => left.filter((word) => names.includes(word)).length;
      expect([count('-n'), count('-r', '--rows')]).toEqual([n, command?.rows.length ?? 0]);
      expect(count('--')).toBeLessThanOrEqual(1);
      expect(count('go')).toBeLessThanOrEqual(command ? 1 : 0);
      return expect(count('-z', '-', '-5', '', 'x', 'y')).toBe(0);
    },
  );
  await fc.assert(property, runs);
});
