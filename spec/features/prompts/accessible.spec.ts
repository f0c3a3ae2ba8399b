import { describe, expect, it } from '@jest/globals';
import { option } from 'argclass';
import { personWho } from '../../support/person.js';
import { commandWith, parse, valuesOf } from '../../support/programs.js';

const env = { ACCESSIBLE: '1', TERM: 'dumb' };
const target = option.choice(['dev', 'staging', 'prod']);

async function asked(descriptor, ...turns) {
  const person = personWho(...turns);
  const { x } = await valuesOf(commandWith({ x: descriptor.prompt('Which?') }), '', { ...person, env });
  return { x, shown: person.stderr.text };
}

describe('with ACCESSIBLE set', () => {
  it.each([
    ['a line', option.string().default('a'), 'shop\r', '? Which?\n  Press Enter for "a".\n> shop\n'],
    ['a secret', option.string().secret().required(), 'zq9\r', '? Which?\n> ***\n'],
    ['an erased wide character', option.string().required(), 'a文\x7f\r', '? Which?\n> a文\b \b\b \b\n'],
    [
      'a menu',
      target.default('dev').describeChoices({ prod: 'Live' }),
      '3\r',
      '? Which?\n  1. dev\n  2. staging\n  3. prod (Live)\n  Type a number or a name. Press Enter for "dev".\n> 3\n',
    ],
    [
      'a menu of numbers',
      option.choice(['2', '4']).required(),
      '2\r',
      '? Which?\n  2\n  4\n  Type a number or a name.\n> 2\n',
    ],
    [
      'a checklist',
      option.choice(['a', 'b']).list().default(['b']),
      '\r',
      '? Which?\n  0. None\n  1. a\n  2. b\n  Type numbers or names, with commas between them. Press Enter for "b".\n> \n',
    ],
  ])('%s is shown as plain text', async (_, descriptor, keys, shown) => {
    expect((await asked(descriptor, keys)).shown).toBe(shown);
  });

  it.each([
    [option.string(), ['\x7fone two\x17\x1b[Dx\r'], 'one x'],
    [option.string(), ['wrong\x15a\tb\r'], 'a\tb'],
    [option.integer().default(2), ['many\r', '\r'], 2],
    [target.required(), ['2\r'], 'staging'],
    [target.required(), [' prod \r'], 'prod'],
    [target.required(), ['\r', '0\r', '4\r', '3\r'], 'prod'],
    [target.default('prod'), ['\r'], 'prod'],
    [target, ['\r'], undefined],
    [target, ['2\r'], 'dev'],
    [option.choice(['2', '1']).required(), ['1\r'], '1'],
    [option.flag(), ['1\r'], true],
    [option.flag(), ['y\r'], true],
    [option.flag(), ['\r'], false],
    [option.flag().default(true), ['3\r', 'maybe\r', '2\r'], false],
    [target.list(), ['1, prod\r'], ['dev', 'prod']],
    [target.list(), ['1,9\r', '2\r'], ['staging']],
    [target.list().default(['dev']), ['\r'], ['dev']],
    [target.list().default(['dev']), ['0\r'], []],
    [option.choice(['0', '1']).list().default(['1']), ['0\r'], ['0']],
    [option.choice(['a,b', 'c']).list(), ['a,b\r'], ['a,b']],
  ])('takes the answer in row %#', async (descriptor, turns, x) => {
    expect((await asked(descriptor, ...turns)).x).toEqual(x);
  });

  it.each([
    ['\x03', 130],
    ['\x1b', 130],
    ['\x04', 1],
  ])('the key %j ends the run with %i', async (key, exitCode) => {
    const App = commandWith({ x: target.prompt() });
    expect((await parse(App, '', { ...personWho(key), env })).exitCode).toBe(exitCode);
  });

  it('nothing is asked under CI', async () => {
    const App = commandWith({ x: target.prompt() });
    expect(await valuesOf(App, '', { ...personWho('2\r'), env: { ...env, CI: '1' } })).toEqual({ x: undefined });
  });
});

it('takes an empty ACCESSIBLE for unset', async () => {
  const person = personWho('\r');
  await valuesOf(commandWith({ x: target.prompt() }), '', { ...person, env: { ACCESSIBLE: '' } });
  expect(person.stderr.text).toContain('Arrow keys move');
});
