import { PassThrough } from 'node:stream';
import { describe, expect, it } from '@jest/globals';
import { Result, atLeastOne, completeArgs, mutuallyExclusive, option, positional } from 'argclass';
import { implies, requiredTogether, requires, subcommands } from 'argclass';
import { commandWith, parse, run } from '../../support/programs.js';

function program(fields) {
  const App = commandWith(fields);
  App.prototype.run = (args) => Result.data({ ...args }, () => '');
  return App;
}
const asked = () => option.string().prompt();

describe('the answers of invoke', () => {
  it.each([
    ['a required option', option.integer().required().prompt(), '7', 7],
    ['a positional', positional.string().prompt(), '--x', '--x'],
    ['a default', option.integer().default(2).prompt(), '', 2],
    ['an optional one', asked(), '', undefined],
    ['a flag', option.flag().prompt(), true, true],
    ['a flag, in words', option.flag().default(true).prompt(), 'no', false],
    ['an option without a value', option.string().forceNoValue('on').prompt(), 'yes', 'on'],
    ['a list', option.integer().list().prompt(), '1, 2', [1, 2]],
    ['a list, in pieces', option.string().list().prompt(), ['a,b', 'c'], ['a,b', 'c']],
    ['a list, emptied', option.choice(['a']).list().default(['a']).prompt(), [], []],
    ['rows', option.integer().lists().prompt(), '1,2', [[1, 2]]],
    [
      'a map',
      option.integer().keyValue().prompt(),
      'a=1, b=2',
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ],
    ['switches', option.switches({ json: 'j', yaml: 'y' }).prompt(), 'yaml', 'y'],
    ['an async converter', option.custom(async (text) => text.length).prompt(), 'abc', 3],
  ])('fill %s', async (_, x, answer, value) => {
    expect(await run(program({ x }), '', { answers: { x: answer } })).toEqual({
      exitCode: 0,
      stdout: '',
      stderr: '',
      data: { x: value },
    });
  });

  it('have the source prompt', async () => {
    const App = commandWith({ x: asked() });
    App.prototype.run = function () {
      return Result.data(this.sourceOf(App, 'x'));
    };
    expect((await run(App, '', { answers: { x: 'a' } })).data).toEqual({ kind: 'prompt' });
  });

  it.each([
    ['the line', '-x line', {}, 'line'],
    ['a variable', '', { env: { X: 'env' } }, 'env'],
    ['initial', '', { initial: { x: 'initial' } }, 'initial'],
    ['CI', '', { env: { CI: 'true' } }, undefined],
    ['liftsRequirements()', '--list', {}, undefined],
  ])('give way to %s', async (_, line, config, x) => {
    const App = program({ x: asked().env('X'), list: option.flag().liftsRequirements() });
    expect((await run(App, line, { ...config, answers: { x: 'answer' } })).data.x).toBe(x);
  });

  it.each(['--other=x', '--other=1 stray', ''])('are not used when %j has another error', async (line) => {
    const App = program({ title: asked().required(), other: option.integer().required() });
    const result = await run(App, line, { answers: { title: 'a' } });
    expect(result).toEqual(await run(App, line));
    expect(result.stderr).toContain('--title');
  });

  it('make a refused answer one usage error, without its secret', async () => {
    const App = program({ pin: option.integer().secret().prompt(), next: asked().required() });
    const { exitCode, stderr } = await run(App, '', { answers: { pin: 'hunter2', next: 'a' } });
    expect(exitCode).toBe(1);
    expect(stderr.match(/^Error: .*/gm)).toEqual([expect.stringContaining('--pin')]);
    expect(stderr).not.toContain('hunter2');
  });

  it.each([{}, { title: '' }])('leave a required argument missing with %j', async (answers) => {
    expect((await run(program({ title: asked().required() }), '', { answers })).stderr).toMatch(/Missing.*--title/);
  });

  it.each(['titel', 'plain'])('reject the field %s', async (field) => {
    const App = program({ title: asked().required(), plain: option.string() });
    await expect(run(App, '', { answers: { [field]: 'a' } })).rejects.toThrow(`"${field}" with .prompt()`);
  });

  it('do not hide a mistyped command', async () => {
    const App = commandWith({ command: subcommands({ init: program({ title: asked() }) }) });
    expect((await run(App, 'inti', { answers: { title: 'a' } })).stderr).toContain('"init"');
  });
});

describe('a rule between prompts', () => {
  it.each([
    ['mutuallyExclusive', mutuallyExclusive, '', { a: '1', b: '2' }, { a: '1' }],
    ['mutuallyExclusive', mutuallyExclusive, '-b 2', { a: '1' }, { b: '2' }],
    ['exactly one', (a, b) => mutuallyExclusive(a, b).required(), '', { a: '', b: '2' }, { b: '2' }],
    ['requiredTogether', requiredTogether, '-a 1', { b: '2' }, { a: '1', b: '2' }],
    ['requiredTogether', requiredTogether, '', { a: '', b: '2' }, {}],
    ['requires', requires, '', { a: '1', b: '2' }, { a: '1', b: '2' }],
    ['requires', requires, '', { a: '1' }, {}],
    ['implies', (a, b) => implies(a, b, 'so'), '', { a: '1', b: '2' }, { a: '1', b: 'so' }],
    ['implies', (a, b) => implies(a, b, 'so'), '', { a: '', b: '' }, {}],
    ['atLeastOne', atLeastOne, '', { a: '', b: '2' }, { b: '2' }],
  ])('holds for %s', async (_, rule, line, answers, data) => {
    const App = program({ a: asked(), b: asked(), rule: ({ a, b }) => rule(a, b) });
    expect((await run(App, line, { answers })).data).toEqual(data);
  });
});

describe('streams of the caller', () => {
  const App = program({ title: asked().required() });
  function terminal() {
    const stdin = Object.assign(new PassThrough(), { isTTY: true, setRawMode() {} });
    const stderr = { isTTY: true, text: '', write: (text) => (stderr.text += text) };
    return { stdin, stderr };
  }

  it('are asked on, if they are terminals', async () => {
    const streams = terminal();
    streams.stdin.write('shop\r');
    expect(await parse(App, '', streams)).toMatchObject({ ok: true, args: { title: 'shop' } });
    expect(streams.stderr.text).toContain('--title');
  });

  it('end the run when the input ends', async () => {
    const streams = terminal();
    streams.stdin.end();
    expect((await parse(App, '', streams)).errors).toEqual([
      { code: 'usage-error', message: 'The input ended before --title had an answer' },
    ]);
  });

  it('end the run when its signal is aborted', async () => {
    const controller = new AbortController();
    const stderr = { isTTY: true, write: () => void setTimeout(() => controller.abort()) };
    expect(await parse(App, '', { ...terminal(), stderr, signal: controller.signal })).toMatchObject({
      exitCode: 130,
      forced: true,
    });
  });

  it.each(['stdin', 'stderr'])('are not asked on if %s is no terminal', async (name) => {
    const streams = terminal();
    streams[name].isTTY = false;
    expect((await parse(App, '', streams)).errors).toMatchObject([{ code: 'missing-argument' }]);
  });

  it('are not asked on by completion', async () => {
    const streams = terminal();
    expect(await completeArgs(App, ['--ti'], { ...streams, env: {} })).toMatchObject([{ value: '--title' }]);
    expect(streams.stderr.text).toBe('');
  });
});
