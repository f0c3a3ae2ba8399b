import { createRequire } from 'node:module';
import { describe, expect, it } from '@jest/globals';
import { Command, call, execute, option } from 'argclass';
import { confirm as own } from 'argclass/prompts';
import { personWho } from '../../support/person.js';
import { quiet, run } from '../../support/programs.js';

const other = createRequire(import.meta.url)('../../../dist/prompts.cjs');

describe.each([
  ['this copy', own],
  ['another copy', other.confirm],
])('confirm of %s', (_, confirm) => {
  class Prune extends Command {
    static json = option.jsonOutput();
    static noInput = option.flag().stopsPrompts();
    async run() {
      return (await confirm(this, 'Delete 3?', { hint: 'Pass --yes.' })) ? 10 : 20;
    }
  }
  const asked = (App, person, words = []) => execute(App, words, { ...quiet, ...person });

  it.each([
    [['y\r'], 10],
    [['n\r'], 20],
    [['\r'], 20],
    [['cancel\r', 'yes\r'], 10],
  ])('takes %j', async (turns, exitCode) => {
    expect(await asked(Prune, personWho(...turns))).toBe(exitCode);
  });

  it.each(['\x03', '\x1b'])('ends the run quietly after %j', async (key) => {
    const person = personWho(key);
    expect(await asked(Prune, person, ['--json'])).toBe(130);
    expect(person.stderr.text).not.toContain('Error');
    expect(person.stderr.text).toContain('"code":"interrupted"');
  });

  it('fails at the end of input', async () => {
    const person = personWho('\x04');
    expect(await asked(Prune, person)).toBe(1);
    expect(person.stderr.text).toMatch(/The input ended.*\nPass --yes/);
  });

  it.each([
    [true, 10],
    [false, 20],
  ])('is answered by the setting confirm: %s, within call() too', async (answer, exitCode) => {
    class Outer extends Command {
      run = () => call(this, Prune);
    }
    for (const App of [Prune, Outer]) {
      expect(await run(App, '', { confirm: answer })).toEqual({ exitCode, stdout: '', stderr: '' });
    }
  });

  it.each([
    [{}, 'without a terminal'],
    [{ stdin: 'y\n' }, 'without a terminal'],
    [{ env: { TERM: 'dumb' } }, 'without a terminal'],
    [{ confirm: true, env: { CI: '1' } }, 'while the variable CI is set'],
  ])('has nobody to ask with %j', async (config, reason) => {
    const stderr = `Error: Cannot ask "Delete 3?" ${reason}\nPass --yes.\n`;
    expect(await run(Prune, '', config)).toEqual({ exitCode: 1, stdout: '', stderr });
  });

  it.each([
    [{ CI: 'true' }, [], 'while the variable CI is set'],
    [{ TERM: 'dumb' }, [], 'while TERM is "dumb", unless ACCESSIBLE=1 is set too'],
    [{ CI: 'true' }, ['--no-input'], 'while --no-input is on'],
  ])('says why it cannot ask on a terminal with %j and %j', async (env, words, reason) => {
    const person = personWho('y\r');
    expect(await asked(Prune, { ...person, env: { ...env, NO_COLOR: '1' } }, words)).toBe(1);
    expect(person.stderr.text).toBe(`Error: Cannot ask "Delete 3?" ${reason}\nPass --yes.\n`);
  });

  it('is not answered once the signal is aborted', async () => {
    expect((await run(Prune, '', { confirm: true, signal: AbortSignal.abort() })).exitCode).toBe(130);
  });

  it('asks overlapping questions one after the other', async () => {
    let answers;
    class Both extends Command {
      run = async () => void (answers = await Promise.all([confirm(this, 'A?'), confirm(this, 'B?')]));
    }
    await asked(Both, personWho('y\r', 'n\r'));
    expect(answers).toEqual([true, false]);
  });
});
