import { expect, it } from '@jest/globals';
import { completeArgs, option } from 'argclass';
import { byteSize, date, defineKind, directory, duration, file, input, url } from 'argclass/kinds';
import { folderWith } from '../../support/processes.js';
import { commandWith } from '../../support/programs.js';

const cwd = folderWith({ 'a.txt': '', 'app/b': '' });
const shade = defineKind({ name: 'shade', convert: String, complete: (prefix) => [`${prefix}ish`] });
const App = commandWith({
  file: option.custom(file({ mustExist: true })),
  into: option.custom(directory()),
  read: option.custom(input()),
  wait: option.custom(duration()),
  size: option.custom(byteSize()),
  day: option.custom(date()),
  link: option.custom(url()),
  shade: option.custom(shade),
  own: option.custom(file()).complete(() => ['another']),
  files: option.custom(file()).list().split(':'),
  shades: option.custom(shade).keyValue(),
});
const offered = async (line) => (await completeArgs(App, line.split(' '), { env: {}, cwd })).map(({ value }) => value);

it.each([
  ['--file a', ['a.txt', 'app/']],
  ['--into=a', ['--into=app/']],
  ['--read a.', ['a.txt']],
  ['--file missing --read - --into a', ['app/']],
  ['--wait 5m', ['5m', '5ms']],
  ['--size 4Ki', ['4KiB']],
  ['--day ', [expect.stringMatching(/^\d{4}-\d\d-\d\d$/)]],
  ['--link a', []],
  ['--shade red', ['redish']],
  ['--own a', ['another']],
  ['--files a.txt:ap', ['a.txt:app/']],
  ['--shades sky=blu', ['sky=bluish']],
])('completes %j as its kind says', async (line, words) => {
  expect(await offered(line)).toEqual(words);
});
