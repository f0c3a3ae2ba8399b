import { afterAll, describe, expect, it } from '@jest/globals';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { describeWith, folderWith, spawned } from '../support/processes.js';
import { builtProject, compiled, KINDS, once, project } from './support/projects.js';
import { expectScenario, itWorks } from './support/scenarios.js';
import { windowsNode } from './support/tools.js';

describeWith(['wine', windowsNode], 'Node for Windows, under wine', () => {
  const prefix = folderWith();
  // The overrides keep wine from offering to download .NET and a browser.
  const settings = { HOME: prefix, WINEPREFIX: prefix, WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
  // Wine's own services would inherit a pipe and hold it open.
  const run = (command, words, { env, cwd } = {}) =>
    spawned(command, words, { cwd, env: { ...settings, ...env }, stdio: 'ignore' });

  const drive = once(() => {
    // Node refuses the older Windows that wine starts as.
    expect(run('winecfg', ['-v', 'win10']).exitCode).toBe(0);
    cpSync(windowsNode, join(prefix, 'drive_c/node.exe'));
    return join(prefix, 'drive_c');
  });
  // Ends the server of this prefix, and no other.
  afterAll(() => void run('wineserver', ['-k']));

  describe.each(KINDS)('in a project of type %s', (type) => {
    const home = once(() => {
      const folder = join(drive(), `my ${type}`);
      cpSync(compiled(project(type)), folder, { recursive: true });
      return folder;
    });

    /** Node cannot use the Unix descriptors that wine hands on, so cmd redirects them. */
    function node(words, env) {
      const files = ['stdout', 'stderr'].map((name) => join(home(), name));
      for (const file of files) rmSync(file, { force: true });
      const line = `C:\\node.exe ${words.join(' ')} >stdout 2>stderr <NUL`;
      const { exitCode } = run('wine', ['cmd', '/c', line], { cwd: home(), env });
      const [stdout, stderr] = files.map((file) => readFileSync(file, 'utf8'));
      return { exitCode, stdout, stderr };
    }

    itWorks(() => {
      expect(node(['-p', 'process.platform']).stdout).toBe('win32\n');
      return (words, env) => node(['main.js', ...words], env);
    });

    it('reads a config file by a path with backslashes', () => {
      expect(node(['main.js', '--config', 'node_modules\\..\\ship.jsonc', 'deploy', 'web']).stdout).toBe(
        'web x5 -> staging\n',
      );
    });

    it('reads the layer below APPDATA, and resolves the paths in it', () => {
      const program = `import fs from 'node:fs';
        import { Command, option, runCli } from 'argclass';
        import { directory } from 'argclass/kinds';
        fs.mkdirSync(process.env.APPDATA + '/ship', { recursive: true });
        fs.writeFileSync(process.env.APPDATA + '/ship/config.json', '{ "dirs": ["../store", "~/x", "D:/y"] }');
        runCli(class extends Command {
          static config = option.configFile({ user: 'ship/config.json' });
          static dirs = option.custom(directory({ resolve: true })).list();
          run({ config, dirs }) { console.log([config, ...dirs].join().replaceAll(process.env.USERPROFILE, 'HOME')); }
        });`;
      writeFileSync(join(home(), 'layers.mjs'), program);
      expect(node(['layers.mjs']).stdout).toBe(
        String.raw`HOME\AppData\Roaming\ship\config.json,HOME\AppData\Roaming\store,HOME\x,D:\y` + '\n',
      );
      expect(node(['layers.mjs', '--help']).stdout).toContain(String.raw`%APPDATA%\ship`);
    });

    it('completes the path of a file', () => {
      const env = { ARGCLASS_COMPLETION: '1:fish', ARGCLASS_LINE: 'ship --config node_modules/argclass/pack' };
      expect(node(['main.js', '--help'], env).stdout).toContain('\nnode_modules/argclass/package.json\n');
    });

    if (type === 'module') {
      it('runs after argclass build, with its cache below LOCALAPPDATA', () => {
        cpSync(join(builtProject(), 'dist'), join(home(), 'dist'), { recursive: true });
        for (const title of ['runs', 'runs', 'loads a lazy command'])
          expectScenario(title, (words, env) => node(['dist\\bin.cjs', ...words], env));
        const caches = join(drive(), 'users', userInfo().username, 'AppData/Local/argclass-programs/ship');
        expect(readdirSync(caches, { recursive: true })).toContainEqual(expect.stringMatching(/^\d+\/main\.cjs$/));
      });
    }

    it('writes no colour into a file, although the console could show it', () => {
      expect(node(['main.js', '--help'], { ConEmuANSI: 'ON' }).stdout).toMatch(/^Usage: ship [^\x1b]*$/);
    });
  });
});
