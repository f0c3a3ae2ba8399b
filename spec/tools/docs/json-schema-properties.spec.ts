import { expect, it } from '@jest/globals';
import { Ajv } from 'ajv';
import { Default, option, subcommands } from 'argclass';
import { describeCli, toJsonSchema } from 'argclass/docs';
import { byteSize, duration } from 'argclass/kinds';
import fc from 'fast-check';
import { commandWith, run } from '../../support/programs.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 100);

const KINDS = {
  string: () => option.string(),
  number: () => option.number(),
  integer: () => option.integer(),
  bigint: () => option.bigint(),
  choice: () => option.choice(['a', 2, 'false']),
  'secret string': () => option.string().secret(),
  duration: () => option.custom(duration()),
  size: () => option.custom(byteSize()),
};
const SHAPES = { single: (it) => it, list: (it) => it.list(), lists: (it) => it.lists(), map: (it) => it.keyValue() };
const FORMS = {
  plain: (it) => it,
  bare: (it) => it.allowNoValue(true),
  negatable: (it) => it.negatable(),
  both: (it) => it.allowNoValue(true).negatable(),
  hidden: (it) => it.hidden(),
  lineOnly: (it) => it.commandLineOnly(),
};
const oneOf = (table) => fc.constantFrom(...Object.keys(table));

// The schema has only the usual forms of a kind from argclass/kinds, so no number is quoted.
const single = fc.constantFrom(true, false, null, 0, 2, -3, 1.5, 1e21, '', 'a', '30s', '2MB', 'k=a', 'k=2', 'k=30s');
const value = fc.oneof(
  { arbitrary: single, weight: 3 },
  fc.array(fc.oneof(single, fc.array(single, { maxLength: 2 })), { maxLength: 2 }),
  fc.record({ k: single }),
);
const argument = fc.tuple(oneOf(KINDS), oneOf(SHAPES), oneOf(FORMS));
const command = fc.dictionary(fc.constantFrom('it', 'db', 'db.host', 'db.pool.size', 'sub', 'sub.it'), argument, {
  maxKeys: 3,
});
const KEYS = 'it db db.host db/host db/pool db/pool/size db.pool/size db/pool.size db/nope db/$schema sub sub.it'.split(
  ' ',
);
const path = fc.tuple(fc.constantFrom([], [], ['sub']), fc.constantFrom(...KEYS));
const file = fc
  .tuple(path, value)
  .map(([[section, key], inner]) =>
    [...section, ...key.split('/')].reduceRight((below, name) => ({ [name]: below }), inner),
  );

function fieldsOf(all, prefix) {
  return Object.fromEntries(
    Object.entries(all).map(([name, [kind, shape, form]], at) => [
      prefix + at,
      FORMS[form](SHAPES[shape](KINDS[kind]())).long(name),
    ]),
  );
}

it('the schema accepts exactly the files that the reader does', async () => {
  const verdicts = { true: 0, false: 0 };
  const program = fc.tuple(command, command, fc.boolean(), fc.constantFrom('error', 'ignore'));
  await fc.assert(
    fc.asyncProperty(
      program,
      fc.array(file, { minLength: 30, maxLength: 30 }),
      async ([outer, inner, isDefault, unknownKeys], files) => {
        const Sub = commandWith(fieldsOf(inner, 'inner'));
        const App = commandWith({
          config: option.configFile({ unknownKeys }),
          ...fieldsOf(outer, 'outer'),
          command: subcommands({ Sub: isDefault ? Default(Sub) : Sub }),
        });
        const fits = new Ajv({ strict: true, code: { optimize: false } }).compile(toJsonSchema(await describeCli(App)));
        for (const data of files) {
          const { exitCode, stderr } = await run(App, '--config=- sub', { stdin: JSON.stringify(data) });
          expect({ data, stderr, fits: fits(data) }).toEqual({ data, stderr, fits: !exitCode });
          verdicts[String(!exitCode)]++;
        }
      },
    ),
    { numRuns },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns);
});
