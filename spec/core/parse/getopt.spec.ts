import { expect, it } from '@jest/globals';
import { option, positional } from 'argclass';
import fc from 'fast-check';
import { runs } from '../../support/arbitraries.js';
import { describeWith, spawned } from '../../support/processes.js';
import { commandWith, parse } from '../../support/programs.js';

const CONFIG = { bundling: true, variadicNamedArgument: false, addHelpArgument: false, valueSep: '' };
const OPTIONS = [
  ['a', 'all'],
  ['b', 'brief'],
  ['c', 'color'],
  ['d', 'depth'],
];

const bundles = fc
  .array(fc.constantFrom(...'abcdz'), { minLength: 1, maxLength: 4 })
  .map((letters) => `-${letters.join('')}`);
const longs = fc
  .tuple(fc.constantFrom('all', 'brief', 'color', 'depth', 'zzz'), fc.constantFrom('', '', '=', '=x=y'))
  .map((parts) => `--${parts.join('')}`);
const lines = fc.array(fc.oneof(bundles, longs, fc.constantFrom('--', '-', '', 'x', 'a b', '1,2')), { maxLength: 6 });

describeWith(['getopt'], 'beside GNU getopt', () => {
  it('reads the same options and operands, and refuses the same lines', async () => {
    let compared = 0;
    const property = fc.asyncProperty(
      fc.array(fc.boolean(), { minLength: 4, maxLength: 4 }),
      lines,
      async (takesValue, line) => {
        const names = (column) => OPTIONS.map((pair, at) => pair[column] + (takesValue[at] ? ':' : ''));
        const theirs = spawned('getopt', ['-o', names(0).join(''), '-l', names(1).join(), '--', ...line]);
        const tokens = theirs.stdout.match(/'[^']*'|\S+/g);
        const end = tokens.indexOf('--');

        const seen = [];
        const fields = OPTIONS.map(([short, long], at) => {
          const record = (values, { name }) => seen.push(name, ...values.map((value) => `'${value}'`));
          return [long, option.callback(record).arity(Number(takesValue[at])).short(short)];
        });
        const ours = await parse(
          commandWith({ ...Object.fromEntries(fields), operands: positional.string().list().optional() }),
          line,
          CONFIG,
        );

        // The one stated difference that these words can show: getopt takes an option, or `--`, as a value.
        const taken = tokens.slice(0, end).filter((token) => /^'-./.test(token));
        if (!ours.ok && taken.length && ours.errors.some(({ code }) => code === 'missing-value')) return;
        compared++;
        expect(ours.ok).toBe(theirs.exitCode === 0);
        if (ours.ok) expect([...seen, '--', ...ours.args.operands.map((word) => `'${word}'`)]).toEqual(tokens);
      },
    );
    await fc.assert(property, runs);
    expect(compared).toBeGreaterThan(runs.numRuns / 2);
  });
});
