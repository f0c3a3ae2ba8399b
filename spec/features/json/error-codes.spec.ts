import { expect, it } from '@jest/globals';
import { CliError, Command, option } from 'argclass';
import { confirm } from 'argclass/prompts';
import { invoke } from 'argclass/testing';

async function errorsOf(work) {
  class App extends Command {
    static json = option.jsonOutput().stopsPrompts();
    run() {
      return work(this);
    }
  }
  return JSON.parse((await invoke(App, ['--json'], { confirm: true })).stderr.split('\n').at(-2)).errors;
}

const withField = (field, value) => Object.assign(new CliError('No'), { [field]: value });

it.each([
  ['an errorCode', new CliError('No', { errorCode: 'not-logged-in' }), 'not-logged-in'],
  ['none', new CliError('No'), 'command-failed'],
  ["a subclass's own code", withField('code', 'ENOENT'), 'command-failed'],
  ["a subclass's own errorCode that is no text", withField('errorCode', 404), 'command-failed'],
])('gives for a CliError with %s the right code', async (_, error, code) => {
  expect(await errorsOf(() => Promise.reject(error))).toEqual([{ code, message: 'No' }]);
});

it('gives the code of a question that cannot be asked', async () => {
  expect(await errorsOf((self) => confirm(self, 'Sure?', { errorCode: 'needs-yes', hint: 'Pass --yes.' }))).toEqual([
    { code: 'needs-yes', message: expect.stringContaining('--json'), hint: 'Pass --yes.' },
  ]);
});
