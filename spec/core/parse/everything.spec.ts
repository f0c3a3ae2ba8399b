import { describe, expect, it } from '@jest/globals';
import { completeArgs, Default, lazy, meta, option, positional, Result, subcommands } from 'argclass';
import { toArgv } from 'argclass/argv';
import { describeCli, diffCli, toSkill } from 'argclass/docs';
import { Mcp } from 'argclass/mcp';
import { verify } from 'argclass/testing';
import fc from 'fast-check';
import { lineOf } from '../../mcp/client.js';
import { runs } from '../../support/arbitraries.js';
import { folderWith } from '../../support/processes.js';
import { commandWith, helpOf, parse, plain, run, valuesOf, wordsOf } from '../../support/programs.js';

const words = positional.rest({ everything: true });
const pluginWith = (fields?, Base?) =>
  class extends commandWith({ words, ...fields }, Base) {
    run(args) {
      console.log('got', ...args.words);
    }
  };
const Plugin = pluginWith();
const lazily = (type) => lazy(async () => type);
const appWith = (plugin, fields?, Base?) =>
  commandWith(
    {
      meta: meta({ name: 'app', version: '1.0' }),
      verbose: option.flag().short('v'),
      json: option.jsonOutput(),
      ...fields,
      command: subcommands({ plugin, go: commandWith({ fast: option.flag() }) }),
    },
    Base,
  );
const App = appWith(Plugin);
const read = async (...parameters: Parameters<typeof valuesOf>) => plain(await valuesOf(...parameters));
const early = { optionsBeforeCommand: true };
const AWKWARD = ['--help', '-h', '--version', '--', '--json', '--verbose', '-v', 'help', 'go', '@file', '-', '', 'x'];
const awkwardWords = fc.array(fc.constantFrom(...AWKWARD));

describe.each([
  ['a subcommand', App, ['plugin']],
  ['a lazy subcommand', appWith(lazily(Plugin)), ['plugin']],
  ['a Default that is named', appWith(Default(Plugin)), ['plugin']],
  ['a lazy Default that is named', appWith(Default(lazily(Plugin))), ['plugin']],
  ["a subcommand below a parent's afterEnd()", appWith(Plugin, { after: positional.afterEnd() }), ['plugin']],
  ['a program', Plugin, []],
])('%s that takes everything', (_, program, name) => {
  it.each([{}, { responseFiles: true }, early])('gets any words after its name, with %j', (config) =>
    fc.assert(
      fc.asyncProperty(awkwardWords, async (given) => {
        const { exitCode, stdout, stderr } = await run(program, [...name, ...given], config);
        expect([exitCode, stdout, stderr]).toEqual([0, `${['got', ...given].join(' ')}\n`, '']);
      }),
      runs,
    ),
  );
});

describe('the words before the name', () => {
  it("are its parents' options", async () => {
    expect(await read(App, '-v plugin -v')).toEqual({ verbose: true, json: false, command: { words: ['-v'] } });
  });

  it('may be an option that it shares, even with other modifiers', async () => {
    const Base = commandWith({ env: option.string(), zone: option.string() });
    const program = appWith(pluginWith({ env: Base.env.required() }, Base), {}, Base);
    await verify(program);
    const { command } = await read(program, '--env a --zone b plugin --env c');
    expect(command).toEqual({ env: 'a', zone: 'b', words: ['--env', 'c'] });
  });

  it.each([(type) => type, lazily])('may be its own options with optionsBeforeCommand (%#)', async (entry) => {
    const program = appWith(entry(pluginWith({ own: option.string() })));
    const { command } = await read(program, '--own a plugin --own b -- go', early);
    expect(command).toEqual({ own: 'a', words: ['--own', 'b', '--', 'go'] });
  });

  it.each([
    ['-v x --help -- y', ['x', '--help', '--', 'y']],
    ['--other -v --', ['--other', '-v', '--']],
    ['-- --help', ['--help']],
    ['--own x --own', ['x', '--own']],
  ])('end at the first word of a Default that is not named: %s', async (line, expected) => {
    const { command } = await read(appWith(Default(pluginWith({ own: option.flag() }))), line);
    expect(command.words).toEqual(expected);
  });

  it.each([
    ['@before --help @none', ['--help', '@none']],
    ['@nested @none', ['@inner', '@none']],
  ])('may come from a response file: %s', async (line, expected) => {
    const cwd = folderWith({ before: '-v\nplugin\n', nested: '-v\nplugin\n@inner\n' });
    const values = await read(appWith(lazily(Plugin)), line, { responseFiles: true, cwd });
    expect(values).toMatchObject({ verbose: true, command: { words: expected } });
  });

  it('run their callbacks before a lazy command is loaded for the sake of a response file', async () => {
    const calls: string[] = [];
    const go = lazy(async () => (calls.push('load'), commandWith({ fast: option.flag() })));
    const program = commandWith({ pre: option.callback(() => void calls.push('pre')), command: subcommands({ go }) });
    const values = await read(program, '--pre go @file', { responseFiles: true, cwd: folderWith({ file: '--fast' }) });
    expect([values.command, calls]).toEqual([{ fast: true }, ['pre', 'load']]);
  });
});

describe('the JSON flag', () => {
  class Data extends commandWith({ words }) {
    run(args) {
      return Result.data(args.words, () => 'text');
    }
  }

  it.each([
    ['--json plugin x', '[\n  "x"\n]\n'],
    ['plugin --json', 'text\n'],
    ['--note plugin --json', 'noted\ntext\n'],
  ])('counts only before the name of a lazy command: %s', async (line, stdout) => {
    const note = option.callback(() => console.log('noted'));
    expect(await run(appWith(lazily(Data), { note }), line)).toMatchObject({ stdout, stderr: '' });
  });

  it('still counts after the name of a lazy command that fails to load', async () => {
    const broken = lazy(async () => {
      console.log('loading');
      throw new Error('broken');
    });
    const { stdout, stderr } = await run(appWith(broken), 'plugin --json');
    expect([stdout, stderr]).toEqual(['', expect.stringMatching(/loading\n[^]*\{"errors":/)]);
  });
});

describe('a declaration', () => {
  it.each([
    [commandWith({ first: positional.string(), words }), 'words: rest({ everything: true }) must be the only'],
    [pluginWith({ after: positional.afterEnd() }), 'after: rest({ everything: true }) must be the only'],
    [pluginWith({ command: subcommands({ Plugin }) }), 'would take every subcommand name'],
  ])('is a mistake with another positional or with subcommands (%#)', async (program, mistake) => {
    await expect(verify(program)).rejects.toThrow(mistake);
    await expect(parse(program, 'plugin')).rejects.toThrow(mistake);
  });

  it.each([
    [pluginWith({ own: option.flag() }), 'own'],
    [appWith(pluginWith({ own: option.flag() })), 'own'],
    [appWith(lazily(pluginWith({ own: option.flag() }))), 'own'],
    [appWith(Plugin, { after: positional.afterEnd().required() }), 'after'],
  ])('fails verify with an argument that could never be typed (%#)', async (program, field) => {
    await expect(verify(program)).rejects.toThrow(`${field}: no line can give it`);
  });

  it('passes verify with an option of its own that can stand before its name', async () => {
    const Own = pluginWith({ own: option.flag() });
    await expect(verify(appWith(Own), early)).resolves.toBeUndefined();
    await expect(verify(appWith(Default(Own)))).resolves.toBeUndefined();
  });
});

describe('help', () => {
  it('puts the options before the name, and lists no --help', async () => {
    const help = await helpOf(appWith(Plugin, { after: positional.afterEnd() }), 'help plugin');
    expect(help).toMatch(/^Usage: app \[--verbose\] \[--json\] plugin \[<words>\.\.\.\]\n/);
    expect(help).not.toMatch(/--help|--version|after/);
  });

  it('puts the options before the name in a skill too', async () => {
    expect(toSkill(await describeCli(App))).toContain('app [options] plugin [<words>...]');
  });

  it("is the parent's in the advice after an error", async () => {
    const Strict = pluginWith({ words: words.required() });
    expect((await run(appWith(Strict), 'plugin')).stderr).toContain('Run "app --help"');
    expect((await run(Strict, '')).stderr).not.toContain('--help');
  });
});

it.each([
  ['plugin -', ['--own']],
  ['plugin --help -- -', ['--own']],
  ['plugin @', []],
  ['--ver', ['--verbose', '--version']],
])('completes "%s" with %j', async (line, expected) => {
  const program = appWith(pluginWith({ words: words.complete(() => ['--own']) }));
  const cwd = folderWith({ file: '' });
  const candidates = await completeArgs(program, wordsOf(line), { responseFiles: true, cwd });
  expect(candidates.map(({ value }) => value)).toEqual(expected);
});

describe('toArgv', () => {
  const Own = pluginWith({ own: option.string() });

  it.each([
    [App, {}, ['--verbose', 'plugin']],
    [appWith(Own), { own: 'a' }, ['--verbose', '--own=a', 'plugin']],
  ])('puts every option before the name (%#)', (program, own, head) => {
    const property = fc.property(awkwardWords, (given) => {
      const values = { verbose: true, command: { plugin: { ...own, words: given } } };
      expect(toArgv(program, values, { ...early, responseFiles: true })).toEqual([...head, ...given]);
    });
    fc.assert(property, runs);
  });
});

it.each([
  [commandWith({ words: positional.rest() }), Plugin, 'now'],
  [commandWith({}), Plugin, 'now'],
  [Plugin, commandWith({ words: positional.rest() }), 'no longer'],
])('is a break for diffCli when it comes or goes (%#)', async (before, after, when) => {
  const changes = diffCli(await describeCli(appWith(before)), await describeCli(appWith(after)));
  const message = `app plugin: the command ${when} takes every word after its name`;
  expect(changes.filter(({ breaking }) => breaking)).toEqual([{ breaking: true, message }]);
});

it('is a list of words for an MCP tool', async () => {
  const stdin = lineOf(1, 'tools/call', { name: 'plugin', arguments: { words: ['--help', '--'] } });
  const { stdout } = await run({ plugin: pluginWith({ meta: meta({ tool: true }) }), Mcp }, 'mcp', { stdin });
  expect(stdout).toContain('got --help --');
});
