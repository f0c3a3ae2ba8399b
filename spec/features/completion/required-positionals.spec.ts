import { expect, it } from '@jest/globals';
import { completeArgs } from 'argclass';
import { Cloud } from '../../fixtures/completing-positionals.js';
import { fixture, folderWith, node } from '../../support/processes.js';

const cwd = folderWith({ 'a.txt': '' });
const OPTIONS = ['--force', '--help', '-h'];

it.each([
  ['a required positional with a function', 'logs ', ['api', 'web']],
  ['the same place after an option', 'logs --force ', ['api', 'web']],
  ['the same place after a dash', 'logs -', OPTIONS],
  ['the optional positional after it', 'logs web ', [...OPTIONS, 'today']],
  ['a required list of paths', 'push ', ['a.txt']],
  ['that list once it has a value', 'push a.txt ', [...OPTIONS, 'a.txt']],
  ['a required positional whose function offers nothing', 'create ', OPTIONS],
  ['the value of a setting', 'config set logs.since ', ['today']],
  ['the value of a setting that is a path', 'config set push.files ', ['a.txt']],
  ['the place after that value', 'config set push.files a.txt ', [...OPTIONS, 'a.txt']],
])('a shell gets the right candidates at %s', (_, line, candidates) => {
  const env = { ARGCLASS_COMPLETION: '2:tcsh', ARGCLASS_LINE: `cloud ${line}` };
  const { stdout } = node([fixture('completing-positionals.js'), '--help'], { env, cwd });
  // tcsh gets all that could stand at the cursor, and picks what starts with the word.
  const offered = stdout.trim().split('\n').slice(1);
  expect(offered.filter((value) => value.startsWith(line.split(' ').at(-1)))).toEqual(candidates);
});

it('completeArgs gives the options beside the candidates of a required positional', async () => {
  expect((await completeArgs(Cloud, ['logs', ''])).map(({ value }) => value)).toEqual([...OPTIONS, 'api', 'web']);
});
