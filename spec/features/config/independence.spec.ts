import { expect, it } from '@jest/globals';
import { option } from 'argclass';
import { json } from 'argclass/kinds';
import { toml } from 'argclass/toml';
import { yaml } from 'argclass/yaml';
import fc from 'fast-check';
import { commandWith, parse } from '../../support/programs.js';

const numRuns = Number(process.env.PROPERTY_RUNS ?? 100);

const KINDS = [option.string(), option.number(), option.integer(), option.custom(Number), option.custom(json())];
const NUMBERS = ['1', '1.0', '1.1', '1.10', '1e0', '-0', '10', '"1.10"', 'true'];
const MOMENTS = ['2023-03-02', '09:00:00', '09:00:00.0', '2023-03-02T09:00:00Z', '2023-03-02 10:00:00+01:00'];
const FORMATS = {
  JSON: { tokens: NUMBERS, comment: '//', pair: (key, token) => `"${key}": ${token},`, wrap: (text) => `{${text}}` },
  YAML: { tokens: [...NUMBERS, ...MOMENTS, '0x1', '01', 'no'], pair: (key, token) => `${key}: ${token}`, format: yaml },
  TOML: {
    tokens: [...NUMBERS, ...MOMENTS, '0x1', '1_0', '+1'],
    pair: (key, token) => `${key} = ${token}`,
    format: toml,
  },
};
const REMARKS = ['it', '=', ':', '"', "'''", '[', '{', '2023-02-30', '09:00', ...NUMBERS, ...MOMENTS];

it.each(Object.keys(FORMATS))('in %s, a comment or an unrelated key changes no accepted value', async (name) => {
  const { tokens, comment = '#', pair, wrap = (text) => text, format } = FORMATS[name];
  const token = fc.constantFrom(...tokens);
  const remark = fc.array(fc.constantFrom(...REMARKS), { maxLength: 4 }).map((words) => words.join(' '));
  const line = fc.oneof(
    remark.map((text) => () => `${comment} ${text}`),
    fc.oneof(token, remark.map(JSON.stringify)).map((value) => (key) => pair(key, value)),
  );
  const lines = fc.array(line, { maxLength: 3 });
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...KINDS), token, lines, lines, async (kind, value, above, below) => {
      const App = commandWith({ config: option.configFile({ parse: format?.parse, unknownKeys: 'ignore' }), it: kind });
      const read = (all) => parse(App, '--config -', { stdin: [wrap(`${all.join('\n')}\n`)] });
      const alone = await read([pair('it', value)]);
      if (!alone.ok) return;
      accepted++;
      const among = await read([
        ...above.map((write, at) => write(at)),
        pair('it', value),
        ...below.map((write, at) => write(`it-${at}`)),
      ]);
      expect(among).toMatchObject({ ok: true, args: { it: alone.args.it } });
    }),
    { numRuns },
  );
  expect(accepted).toBeGreaterThan(0);
});
