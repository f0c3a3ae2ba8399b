import { describe, expect, it } from '@jest/globals';
import { Default, lazy, option, positional, subcommands } from 'argclass';
import { codesOf, commandWith, helpOf, plain, valuesOf } from '../../support/programs.js';

const root = positional.string().optional();
const kind = (name) => option.string().default(name).hidden();
const Dev = commandWith({ kind: kind('dev'), root, port: option.integer(), mode: option.string() });
const Preview = commandWith({
  kind: kind('preview'),
  root,
  port: option.integer().short('p'),
  mode: option.string(),
  open: option.string().allowNoValue(true),
});
const Remote = commandWith({ command: subcommands({ add: commandWith({ url: option.string() }) }) });
const App = commandWith({
  v: option.flag(),
  command: subcommands({ dev: Default(Dev), preview: lazy(async () => Preview), Remote }),
});
const config = { optionsBeforeCommand: true };

describe('optionsBeforeCommand', () => {
  it.each([
    ['--port 4000 preview site', { kind: 'preview', port: 4000, root: 'site' }],
    ['-p4000 -v --open preview', { kind: 'preview', port: 4000, open: true }],
    ['--mode preview preview', { kind: 'preview', mode: 'preview' }],
    ['--mode preview', { kind: 'dev', mode: 'preview' }],
    ['--port 1 -- preview', { kind: 'dev', port: 1, root: 'preview' }],
    ['--port 1 dev dev', { kind: 'dev', port: 1, root: 'dev' }],
    ['--url x remote add', { command: { url: 'x' } }],
    ['remote --url x add', { command: { url: 'x' } }],
  ])('reads %s', async (line, command) => {
    expect(plain(await valuesOf(App, line, config)).command).toEqual(command);
  });

  it('is off unless set', async () => {
    expect(plain(await valuesOf(App, '--port 1 preview')).command).toEqual({ kind: 'dev', port: 1, root: 'preview' });
  });

  it('chooses nothing past another word, and leaves --help to the command so far', async () => {
    expect(await codesOf(App, '--port 1 site preview', config)).toEqual(['unrecognized-arguments']);
    expect(await helpOf(App, '--help preview', config)).toBe(await helpOf(App));
  });
});
