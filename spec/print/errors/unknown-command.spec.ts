import { expect, it } from '@jest/globals';
import { subcommands, unrecognized } from 'argclass';
import { commandWith, parse } from '../../support/programs.js';

it('names a mistyped command, though unknown words are collected', async () => {
  const App = commandWith({ others: unrecognized(), command: subcommands({ deploy: commandWith({}) }).required() });
  expect((await parse(App, 'deplyo --fast')).errors).toEqual([
    { code: 'unrecognized-arguments', message: 'Unknown command "deplyo"', hint: 'Did you mean "deploy"?', index: 0 },
  ]);
});

it('answers the word help there, since the line would be refused', async () => {
  const App = commandWith({ others: unrecognized(), command: subcommands({ deploy: commandWith({}) }).required() });
  expect(await parse(App, 'help')).toMatchObject({ forced: true, exitCode: 0 });
});
