import { describe, expect, it } from '@jest/globals';
import { option } from 'argclass';
import { personWho } from '../../support/person.js';
import { commandWith, parse, valuesOf } from '../../support/programs.js';

const [UP, DOWN] = ['\x1b[A', '\x1b[B'];
const flag = (isOn) => commandWith({ x: option.flag().default(isOn).prompt('Delete?') });

describe.each([false, true])('a yes or no whose default is %s', (fallback) => {
  it.each([
    ...['y', 'Y', 'yes', 'YES', ' yes ', 'true'].map((word) => [word, true]),
    ...['n', 'No', 'false', '0', 'yes\x7f\x7f\x7fno'].map((word) => [word, false]),
    ['', fallback],
    [DOWN, !fallback],
    [`y${UP}`, false],
  ])('takes %j for %s', async (keys, x) => {
    expect(await valuesOf(flag(fallback), '', personWho(`${keys}\r`))).toEqual({ x });
  });

  it.each(['cancel', 'nah', 'no thanks', 'yeah', 'no way', 'not yet', 'yes no', 'k', 'j', 'h', 'l', 'ok', 'да'])(
    'asks again after %j',
    async (word) => {
      const person = personWho(`${word}\r`, fallback ? 'n\r' : 'y\r');
      expect(await valuesOf(flag(fallback), '', person)).toEqual({ x: !fallback });
      expect(person.stderr.text).toContain('Answer Yes or No');
    },
  );
});

describe('a yes or no after a word that was typed too early', () => {
  it.each([
    [true, ['\r', 'n\r'], false],
    [true, ['\r', '\r'], true],
    [true, ['y\r'], true],
    [false, ['\r'], false],
  ])('does not take the Enter that ends it for a yes (%#)', async (fallback, turns, x) => {
    const person = personWho(...turns);
    person.stdin.write('no');
    expect(await valuesOf(flag(fallback), '', person)).toEqual({ x });
    expect(person.stderr.text.includes('Answer Yes or No')).toBe(turns.length > 1);
  });
});

it.each(['\x1b\r', '\x1b\n', '\x1bn\r', 'y\r\x03', '\r\x03'])('is cancelled by %j in one piece', async (keys) => {
  const person = personWho(keys);
  expect((await parse(flag(true), '', person)).exitCode).toBe(130);
  expect(person.stdin.read()).toBeNull();
});

it("takes a catalogue's words, and no letter that means the opposite in English", async () => {
  const messages = { promptYes: 'Ha', promptNo: "Yo'q" };
  expect(await valuesOf(flag(false), '', { ...personWho('h\r'), messages })).toEqual({ x: true });
  expect(await valuesOf(flag(true), '', { ...personWho('y\r', 'yo\r'), messages })).toEqual({ x: false });
});

describe('a menu', () => {
  const env = option.choice(['dev', 'staging', 'prod']);
  it.each([
    [env.default('staging'), ['prod\r'], 'prod'],
    [env.default('staging'), ['j\r', '\r'], 'staging'],
    [env.default('staging'), [`hjkl${DOWN}\n`], 'prod'],
    [env.default('staging').ignoreCase(), ['DEV\r'], 'dev'],
    [env, ['None\r'], undefined],
    [env.list(), ['prod, dev\r'], ['prod', 'dev']],
    [env.list(), ['all of it\r', ' \r'], ['dev']],
    [env.list().default(['dev']), [` ${UP} \r`], ['prod']],
  ])('is moved by arrows alone, and reads typed text as a whole (%#)', async (descriptor, turns, x) => {
    expect(await valuesOf(commandWith({ x: descriptor.prompt() }), '', personWho(...turns))).toEqual({ x });
  });

  it.each([
    [option.flag().default(true), 'n\r', false],
    [env.default('dev'), `${DOWN}\r`, 'staging'],
    [env.list(), ' \r', ['dev']],
  ])('is not answered by keys from before it (%#)', async (descriptor, keys, x) => {
    const person = personWho(keys);
    person.stdin.write('\ry\r');
    expect(await valuesOf(commandWith({ x: descriptor.prompt() }), '', person)).toEqual({ x });
  });

  it.each([
    ['one', (choice) => choice, 1],
    ['several', (choice) => choice.list(), [1]],
  ])('for %s shows the texts of describeChoices()', async (_, shape, x) => {
    const mode = option
      .choice({ fast: 1, slow: 2, safe: 2, off: 0 })
      .describeChoices({ fast: 'No checks', safe: () => 'All\x07' });
    const person = personWho('fast\r');
    expect(await valuesOf(commandWith({ x: shape(mode).prompt() }), '', person)).toEqual({ x });
    expect(person.stderr.text).toMatch(/fast \(No checks\).*\n.*slow \(All\\u0007\)\n.*off\n/);
  });

  it('is not answered by a second Enter at the question before', async () => {
    const App = commandWith({ a: option.flag().prompt(), b: option.flag().default(true).prompt() });
    expect(await valuesOf(App, '', personWho('y\r\r', 'n\r'))).toEqual({ a: true, b: false });
  });

  it('is cancelled by a Ctrl-C from before it', async () => {
    const person = personWho();
    person.stdin.write('\x03');
    expect((await parse(flag(true), '', person)).exitCode).toBe(130);
  });
});

describe('a line', () => {
  const App = commandWith({ a: option.string().default('-').prompt(), b: option.string().default('-').prompt() });

  it.each(['\r', '\n', '\r\n'])('may be typed ahead and end in %j, and the rest stays in stdin', async (enter) => {
    const person = personWho();
    person.stdin.write(['größe', 'two', 'rest'].join(enter));
    expect(await valuesOf(App, '', person)).toEqual({ a: 'größe', b: 'two' });
    expect(String(await new Promise((resolve) => person.stdin.once('data', resolve)))).toBe('rest');
  });

  it.each(['\r', '\r\n'])('leaves further lines that end in %j as a terminal would give them', async (enter) => {
    const person = personWho(['a', 'b', 'größe', 'rest', ''].join(enter));
    await valuesOf(App, '', person);
    expect(String(await new Promise((resolve) => person.stdin.once('data', resolve)))).toBe('größe\nrest\n');
  });

  it('keeps a tab, and moves by words with Alt', async () => {
    expect(await valuesOf(App, '', personWho('x\ty\r', 'two\x1bbone \r'))).toEqual({ a: 'x\ty', b: 'one two' });
  });

  it.each([
    ['never read', () => {}],
    ['paused', (stdin) => stdin.pause()],
    ['flowing and raw', (stdin) => stdin.resume().setRawMode(true)],
    ['decoded', (stdin) => stdin.setEncoding('hex')],
  ])('leaves stdin %s', async (_, prepare) => {
    const person = personWho('é\r', 'b\r');
    const { stdin } = person;
    prepare(stdin);
    const state = () => [stdin.readableFlowing, stdin.isPaused(), stdin.isRaw, stdin.eventNames()];
    const before = state();
    expect(await valuesOf(App, '', person)).toEqual({ a: 'é', b: 'b' });
    expect(state()).toEqual(before);
  });
});
