import { describe, expect, it } from '@jest/globals';
import { Command, call, implies, option, subcommands } from 'argclass';
import { confirm } from 'argclass/prompts';
import { folderWith } from '../../support/processes.js';
import { personWho } from '../../support/person.js';
import { commandWith, parse, run, valuesOf } from '../../support/programs.js';

const stopper = option.flag().stopsPrompts();
const title = option.string().default('none').prompt();
const cwd = folderWith({ 'on.json': '{ "noInput": true }' });

function confirming(fields) {
  const App = commandWith(fields);
  App.prototype.run = async function () {
    return (await confirm(this, 'Sure?')) ? 10 : 20;
  };
  return App;
}

function impliedBy() {
  const [batch, noInput] = [option.flag(), option.flag().stopsPrompts()];
  return { batch, noInput, rule: implies(batch, noInput, true) };
}

describe.each([
  ['the line', { noInput: stopper }, '--no-input', {}],
  ['a variable', { noInput: stopper.env('NO_INPUT') }, '', { env: { NO_INPUT: '1' } }],
  ['a config file', { noInput: stopper, config: option.configFile() }, '--config on.json', { cwd }],
  ['initial', { noInput: stopper }, '', { initial: { noInput: true } }],
  ['its default', { noInput: stopper.default(true) }, '', {}],
  ['a computed default', { noInput: stopper.default(() => true) }, '', {}],
  ['a rule', impliedBy(), '--batch', {}],
])('a flag with .stopsPrompts() that is turned on by %s', (_, fields, line, config) => {
  it('keeps a prompt from being shown', async () => {
    const person = personWho('typed\r');
    const values = await valuesOf(commandWith({ title, ...fields }), line, { ...config, ...person });
    expect([values.title, values.noInput, person.stderr.text]).toEqual(['none', true, '']);
  });

  it("makes confirm throw, whatever a test's answer is", async () => {
    const stderr = 'Error: Cannot ask "Sure?" while --no-input is on\n';
    expect(await run(confirming(fields), line, { ...config, confirm: true })).toEqual({
      exitCode: 1,
      stdout: '',
      stderr,
    });
  });
});

it('asks while the flag is off', async () => {
  const fields = { batch: stopper.env('BATCH') };
  const env = { BATCH: '1' };
  expect(await valuesOf(commandWith({ title, ...fields }), '--no-batch', { ...personWho('typed\r'), env })).toEqual({
    title: 'typed',
    batch: false,
  });
  expect((await run(confirming(fields), '--no-batch', { confirm: true, env })).exitCode).toBe(10);
});

it('leaves a required value missing, also where a test has an answer', async () => {
  const App = commandWith({ name: option.string().required().prompt(), noInput: stopper });
  expect((await parse(App, '--no-input', personWho('a\r'))).errors).toMatchObject([{ code: 'missing-argument' }]);
  expect((await run(App, '--no-input', { answers: { name: 'a' } })).stderr).toContain('--name');
});

it('stops prompts under jsonOutput() only if it says so', async () => {
  const json = option.jsonOutput();
  expect((await run(confirming({ json }), '--json', { confirm: true })).exitCode).toBe(10);
  const { stderr } = await run(confirming({ json: json.stopsPrompts() }), '--json', { confirm: true });
  expect(stderr).toContain('while --json is on');
});

describe('the flag holds for the whole run', () => {
  const refused = { exitCode: 1, stderr: expect.stringContaining('while --no-input is on') };

  it("in a parent's around, when a subcommand declares it", async () => {
    class App extends Command {
      static command = subcommands({ go: confirming({ noInput: stopper }) });
      around = async (_, next) => ((await confirm(this, 'First?')) ? 10 : next());
    }
    expect(await run(App, 'go --no-input', { confirm: true })).toMatchObject(refused);
  });

  it.each([
    ['the caller', { noInput: stopper }, 'go --no-input', {}, {}],
    ['the called command', {}, 'go', { noInput: stopper }, { noInput: true }],
  ])('under call(), when %s has it', async (_, outer, line, inner, values) => {
    const go = commandWith(outer);
    go.prototype.run = function () {
      return call(this, confirming(inner), values);
    };
    expect(await run(commandWith({ command: subcommands({ go }) }), line, { confirm: true })).toMatchObject(refused);
  });
});

it('is for flags alone', async () => {
  await expect(parse(commandWith({ x: option.counter().stopsPrompts() }), '')).rejects.toThrow(/stopsPrompts/);
});
