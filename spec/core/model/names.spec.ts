import { describe, expect, it } from '@jest/globals';
import { Command, DefinitionError, option, positional, subcommands } from 'argclass';
import { transformSync } from 'esbuild';
import { codesOf, commandWith, helpOf, plain, valuesOf } from '../../support/programs.js';

describe('the name of a field', () => {
  it.each([
    ['dryRun', 'dry-run'],
    ['userIDs', 'user-ids'],
    ['maxURLs', 'max-urls'],
    ['URLsToSkip', 'urls-to-skip'],
    ['useIPv6', 'use-ipv6'],
    ['HTTPServer', 'http-server'],
    ['parseHTMLAssets', 'parse-html-assets'],
    ['sha256Sum', 'sha256-sum'],
  ])('%s is --%s', async (field, name) => {
    const App = commandWith({ [field]: option.flag() });
    expect(await valuesOf(App, `--${name}`)).toEqual({ [field]: true });
    expect(await helpOf(App)).toContain(`--${name}\n`);
  });

  it('still works as version 0.1 spelled it, unlisted', async () => {
    const App = commandWith({ userIDs: option.flag(), command: subcommands({ ListURLs: commandWith({}) }) });
    expect(plain(await valuesOf(App, '--user-i-ds list-ur-ls'))).toEqual({ userIDs: true, command: {} });
    expect((await valuesOf(App, '--user-ids --no-user-i-ds')).userIDs).toBe(false);
    expect(await helpOf(App)).not.toMatch(/i-ds|ur-ls/);
  });
});

describe('nameStyle', () => {
  const App = commandWith({ outDir: option.string(), command: subcommands({ reloadLogs: commandWith({}) }) });

  it.each([
    ['kebab', true, false, /--out-dir.*reload-logs/s],
    ['verbatim', false, true, /--outDir.*reloadLogs/s],
    ['both', true, true, /--out-dir.*reload-logs/s],
  ])('%s decides which spellings work, and which is shown', async (nameStyle, kebab, written, shown) => {
    const works = async (line) => !(await codesOf(App, line, { nameStyle }));
    expect([await works('--out-dir x'), await works('reload-logs')]).toEqual([kebab, kebab]);
    expect([await works('--outDir x'), await works('reloadLogs')]).toEqual([written, written]);
    const help = await helpOf(App, '--help', { nameStyle });
    expect(help).toMatch(shown);
    expect(help.includes('outDir')).toBe(!kebab);
  });

  it("keeps the written form under 'both' as long as .long() keeps the field's name", async () => {
    const Named = commandWith({
      readOnly: option.flag().long('read-only', 'ro'),
      dryRun: option.flag().long('pretend'),
      keepAll: option.flag().long('keep-all', 'keepAll'),
    });
    const config = { nameStyle: 'both' };
    expect(await valuesOf(Named, '--readOnly --keepAll', config)).toEqual({
      readOnly: true,
      dryRun: false,
      keepAll: true,
    });
    expect((await valuesOf(Named, '--ro --no-readOnly', config)).readOnly).toBe(false);
    expect(await codesOf(Named, '--dryRun', config)).toEqual(['unrecognized-arguments']);
    expect(await codesOf(Named, '--readOnly')).toEqual(['unrecognized-arguments']);
  });

  it('refuses a style that does not exist', async () => {
    await expect(valuesOf(App, '', { nameStyle: 'camel' })).rejects.toThrow(DefinitionError);
  });
});

describe('.alias()', () => {
  const App = commandWith({ recursive: option.flag().alias('recurse').alias('deep') });

  it('adds names that work and are not shown', async () => {
    expect(await valuesOf(App, '--recurse')).toEqual({ recursive: true });
    expect(await valuesOf(App, '--recursive --no-deep')).toEqual({ recursive: false });
    expect(await helpOf(App)).not.toMatch(/recurse|deep/);
  });

  it("cannot take another option's name", async () => {
    const Clash = commandWith({ all: option.flag(), every: option.flag().alias('all') });
    await expect(valuesOf(Clash, '')).rejects.toThrow('--all is already a name of "all"');
  });
});

describe('envPrefix', () => {
  const App = commandWith({
    dryRun: option.flag(),
    n: option.integer().long('replicas'),
    token: option.string().env('TOKEN'),
    file: positional.string().optional(),
  });
  const env = { SHIP_DRY_RUN: '1', SHIP_REPLICAS: '3', SHIP_TOKEN: 'no', TOKEN: 'yes', SHIP_FILE: 'no' };

  it.each(['kebab', 'verbatim'])('gives each option without .env() a variable, under %s', async (nameStyle) => {
    expect(await valuesOf(App, '', { env, envPrefix: 'SHIP', nameStyle })).toEqual({
      dryRun: true,
      n: 3,
      token: 'yes',
    });
    expect(await helpOf(App, '--help', { envPrefix: 'SHIP', nameStyle })).toContain('env: SHIP_DRY_RUN');
  });

  it('holds only where it is set', async () => {
    expect(await valuesOf(App, '', { env })).toEqual({ dryRun: false, token: 'yes' });
  });
});

describe('fields keep their declared order', () => {
  const classOf = (source, settings) =>
    new Function(
      'Command',
      'positional',
      'shared',
      `${transformSync(`const App = ${source};`, settings).code}; return App;`,
    )(Command, positional, positional.string());
  const word = 'positional.string()';
  const declared = `class extends Command {
    static kind = ${word}; static name = ${word}; static 2 = ${word}; static other = ${word}; static 'length' = ${word};
  }`;

  it.each([{}, { minify: true }, { target: 'es2020' }, { keepNames: true }])(
    'when compiled with %j',
    async (settings) => {
      const App = classOf(declared, settings);
      expect(await valuesOf(App, 'a b c d e')).toEqual({ kind: 'a', name: 'b', 2: 'c', other: 'd', length: 'e' });
      expect(await helpOf(App)).toContain('<kind> <name> <2> <other> <length>');
    },
  );

  it('when a descriptor was made earlier, whatever comments, strings and inner classes say', async () => {
    const App = new Function(
      'Command',
      'positional',
      'shared',
      `return class extends Command {
        // static name = is not here }
        static Inner = class { static name = 1; };
        static kind = ${word}.describe('static name = {');
        static name = shared;
      }`,
    )(Command, positional, positional.string());
    expect(await valuesOf(App, 'pod web')).toEqual({ kind: 'pod', name: 'web' });
  });

  const shared = (before, key = 'name') =>
    `class extends Command { ${before}; static kind = ${word}; static ${key} = shared }`;

  it.each([
    String.raw`static pattern = /["{]/; static quote = '"'`,
    String.raw`static pattern = /[/]\/\/'{/; static half = (1) / 2; static brace = '/{'`,
    'static text = `${`{`}"${{ a: "}" }.a}`',
    'method(x) { if (x) /"{/.test(x); return /{/.test(x.of / 2) && x++ / 2 + "/" }',
    'static größe = 1; static [Symbol.iterator] = 2; static #name = 3; static get other() {}',
    'static { this.added = 1 }',
  ])('when a descriptor was made earlier, after %s', async (before) => {
    for (const settings of [{}, { minify: true }]) {
      expect(await valuesOf(classOf(shared(before), settings), 'pod web')).toEqual({ kind: 'pod', name: 'web' });
    }
  });

  it('when its key is computed', async () => {
    expect(await valuesOf(classOf(shared('', "['na'.concat('me')]"), {}), 'a b')).toEqual({ kind: 'a', name: 'b' });
  });

  it.each(['class extends Command { static name = shared; static kind = shared }', `(${word}, ${shared('')})`])(
    'or is a mistake, where compiling has hidden the order of %s',
    async (source) => {
      await expect(valuesOf(classOf(source, { target: 'es2020' }), 'a b')).rejects.toThrow(
        '.name: its place among the positionals cannot be known',
      );
    },
  );

  it('as plain fields', async () => {
    class App extends Command {
      static kind = 'pod';
      static name = 'web';
    }
    expect(await helpOf(App)).toMatch(/\[--kind <kind>\] \[--name <name>\]/);
  });
});
