import { chmodSync, existsSync, linkSync, lstatSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { meta, subcommands } from 'argclass';
import { Completion } from 'argclass/completion';
import fc from 'fast-check';
import { installationMessages } from '../../../lib/messages/installation.js';
import { messages, tag } from '../../fixtures/tagged-messages.js';
import { bash, fixture, folderWith, node } from '../../support/processes.js';
import { commandWith, run } from '../../support/programs.js';

const BASH_SCRIPT = '.local/share/bash-completion/completions/ship';
const PROFILE = '.config/powershell/Microsoft.PowerShell_profile.ps1';

const appNamed = (name) => commandWith({ meta: meta({ name }), command: subcommands({ Completion }) });

function homeWith(files) {
  const home = folderWith(files);
  const at = (path) => join(home, path);
  return {
    at,
    read: (path) => readFileSync(at(path), 'utf8'),
    files: () =>
      readdirSync(home, { recursive: true })
        .filter((path) => !lstatSync(at(path)).isDirectory())
        .sort(),
    async completion(line, { name = 'ship', env, ...config } = {}) {
      const { exitCode, stdout, stderr } = await run(appNamed(name), `completion ${line}`, {
        env: { HOME: home, ...env },
        ...config,
      });
      return { exitCode, text: (stdout + stderr).replaceAll(home, '~') };
    },
  };
}

describe('--install', () => {
  it('says what it writes, and so does --uninstall', async () => {
    const { completion, read } = homeWith({ '.bashrc': 'a\n' });
    expect(await completion('--install bash')).toEqual({
      exitCode: 0,
      text: `Wrote "~/${BASH_SCRIPT}"\nAdded a line to "~/.bashrc"\nTAB completes ship in each new bash session.\n`,
    });
    expect(read('.bashrc')).toBe(
      `a\nif [ -f ~/${BASH_SCRIPT} ]; then . ~/${BASH_SCRIPT}; fi # argclass: completion for ship\n`,
    );
    expect(read(BASH_SCRIPT)).toContain((await completion('bash')).text);
    expect((await completion('--uninstall bash')).text).toBe(
      `Removed "~/${BASH_SCRIPT}"\nRemoved the line from "~/.bashrc"\n`,
    );
    expect(await completion('--uninstall bash')).toEqual({
      exitCode: 0,
      text: 'Completion for ship is not installed in bash.\n',
    });
  });

  it.each([
    ['/bin/bash', ['.bashrc', BASH_SCRIPT]],
    ['/usr/bin/zsh-5.9', ['.local/share/argclass/completions/ship.zsh', '.zshrc']],
    ['fish', ['.config/fish/completions/ship.fish']],
    ['/bin/tcsh', ['.local/share/argclass/completions/ship.tcsh', '.tcshrc']],
    ['/opt/pwsh', [PROFILE, '.local/share/argclass/completions/ship.ps1']],
    ['/opt/nu', ['.local/share/nushell/vendor/autoload/ship.nu']],
  ])('writes for the shell %s these files, once, and --uninstall leaves none: %j', async (SHELL, written) => {
    const { completion, files, at } = homeWith();
    const stamps = () => files().map((path) => [path, statSync(at(path), { bigint: true }).ctimeNs.toString()]);
    // A relative path in such a variable is not valid.
    const env = { SHELL, XDG_DATA_HOME: 'data', XDG_CONFIG_HOME: '' };
    await completion('--install', { env });
    expect(files()).toEqual(written);
    const first = stamps();
    expect((await completion('--install', { env })).text).toMatch(
      /^Completion for ship is installed in \w+ already\.\n$/,
    );
    expect(stamps()).toEqual(first);
    await completion('--uninstall', { env });
    expect(files()).toEqual([]);
  });

  it.each(['--install fish', 'fish --install'])('prefers the shell of %j to the variable', async (line) => {
    const { completion, files } = homeWith();
    await completion(line, { env: { SHELL: '/bin/bash' } });
    expect(files()).toEqual(['.config/fish/completions/ship.fish']);
  });

  it('renews its own script, and its line in place', async () => {
    const { completion, at, read } = homeWith({ '.bashrc': 'a\n' });
    await completion('--install bash');
    const script = read(BASH_SCRIPT);
    writeFileSync(at(BASH_SCRIPT), script.replace('complete -F', 'older'));
    expect((await completion('--install bash')).text).toMatch(/^Wrote .*\nTAB/);
    expect(read(BASH_SCRIPT)).toBe(script);

    writeFileSync(at('.bashrc'), 'b\n', { flag: 'a' });
    await completion('--install bash', { env: { BASH_COMPLETION_USER_DIR: at('own') } });
    expect(read('.bashrc')).toMatch(/^a\nif \[ -f ~\/own\/completions\/ship .*\nb\n$/);
  });

  it('leaves a line that does no harm once the script is gone', async () => {
    const { completion, at } = homeWith();
    await completion('--install bash');
    const env = { HOME: at('') };
    expect(bash(`rm ~/${BASH_SCRIPT}; . ~/.bashrc`, { env })).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  });

  it.each([
    ['bash', {}, ['.bash_profile', BASH_SCRIPT]],
    ['bash', { '.profile': '' }, [BASH_SCRIPT, '.profile']],
    ['nushell', {}, ['Library/Application Support/nushell/vendor/autoload/ship.nu']],
  ])('on an imitated macOS writes for %s beside %j to %j', (shell, before, after) => {
    const { at, files } = homeWith(before);
    const program = join(folderWith(), 'ship');
    symlinkSync(fixture('completing-main.js'), program);
    const darwin = "data:text/javascript,Object.defineProperty(process, 'platform', { value: 'darwin' })";
    node(['--import', darwin, program, 'completion', '--install', shell], { env: { HOME: at('') } });
    expect(files()).toEqual(after);
    expect(files().filter((path) => !statSync(at(path)).size)).toEqual([]);
  });
});

describe('--install powershell on an imitated Windows', () => {
  const SQL_SERVER = 'C:\\Program Files (x86)\\Microsoft SQL Server\\150\\Tools\\PowerShell\\Modules\\';

  function install(policy, env) {
    const home = homeWith();
    const bin = folderWith();
    for (const shell of ['pwsh', 'powershell']) {
      const script = `#!/bin/sh\nprintf '%s\\r\\n' "\${PSExecutionPolicyPreference-${policy}}" "$USERPROFILE/${shell}.ps1"\n`;
      writeFileSync(join(bin, shell), script, { mode: 0o755 });
    }
    symlinkSync(fixture('completing-main.js'), join(bin, 'ship'));
    const windows = "data:text/javascript,Object.defineProperty(process, 'platform', { value: 'win32' })";
    const result = node(['--import', windows, join(bin, 'ship'), 'completion', '--install'], {
      env: { PATH: bin, HOME: home.at('git'), USERPROFILE: home.at('me'), ProgramFiles: 'D:\\Programs', ...env },
    });
    return { ...result, files: home.files() };
  }

  it.each([
    [`C:\\Windows\\system32\\WindowsPowerShell\\v1.0\\Modules;${SQL_SERVER}`, 'powershell'],
    [`d:\\programs\\PowerShell\\Modules;${SQL_SERVER}`, 'pwsh'],
  ])('with the modules %s writes below USERPROFILE, for %s', (PSModulePath, shell) => {
    expect(install('RemoteSigned', { PSModulePath }).files).toEqual([
      'me/.local/share/argclass/completions/ship.ps1',
      `me/${shell}.ps1`,
    ]);
  });

  it.each([
    ['Restricted', {}],
    ['AllSigned', { PSExecutionPolicyPreference: 'Bypass' }],
  ])('fails under the policy %s with %j, and writes nothing', (policy, env) => {
    expect(install(policy, env)).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(`execution policy is ${policy}\nTo allow`),
      files: [],
    });
  });
});

describe('a start-up file', () => {
  it.each([
    ['empty', ''],
    ['without a last line break', 'a'],
    ['with empty lines at its end', 'a\n\n\n'],
    ['with CRLF', 'a\r\nb'],
    ['that ends with CR', 'a\nb\r'],
    ['in Latin-1', Buffer.from('# ü\n', 'latin1')],
    ['of a byte order mark alone', '\ufeff'],
    ['in UTF-16', Buffer.from('\ufeff# ü\r\n', 'utf16le')],
    ['in big-endian UTF-16', Buffer.from('\ufeff# ü', 'utf16le').swap16()],
    ['with the line of another program', 'x # argclass: completion for grüße2\n'],
  ])('%s is byte for byte as it was after --uninstall', async (_, content) => {
    const { completion, at } = homeWith({ [PROFILE]: content });
    await completion('--install powershell', { name: 'grüße' });
    expect(statSync(at(PROFILE)).size).toBeGreaterThan(Buffer.from(content).length);
    await completion('--uninstall powershell', { name: 'grüße' });
    expect(readFileSync(at(PROFILE))).toEqual(Buffer.from(content));
  });

  it('is as it was after any programs have come and gone in any order', async () => {
    const content = fc.option(fc.string({ unit: fc.constantFrom('a', '\n', '\r', ' ', '#', '\\'), maxLength: 6 }));
    const steps = fc.array(fc.tuple(fc.constantFrom('--install', '--uninstall'), fc.constantFrom('a', 'b', 'c')));
    const property = fc.asyncProperty(content, steps, async (text, changes) => {
      const { completion, at, read } = homeWith(text === null ? {} : { '.bashrc': text });
      for (const [flag, name] of changes) await completion(`${flag} bash`, { name });
      for (const name of 'abc') await completion('--uninstall bash', { name });
      expect(existsSync(at('.bashrc')) ? read('.bashrc') : null).toBe(text);
    });
    await fc.assert(property, { numRuns: Number(process.env.PROPERTY_RUNS ?? 100) });
  });

  it.each([
    [{}, 'b\n'],
    [{ '.bashrc': 'a' }, 'a\nb\n'],
  ])('keeps what the user has added to %j since', async (before, after) => {
    const { completion, at, read } = homeWith(before);
    await completion('--install bash');
    writeFileSync(at('.bashrc'), 'b\n', { flag: 'a' });
    await completion('--uninstall bash');
    expect(read('.bashrc')).toBe(after);
  });

  it.each(['echo a \\\n', 'echo a \\'])('that ends with %j still loads, and is then as it was', async (content) => {
    const { completion, at, read } = homeWith({ '.bashrc': content });
    await completion('--install bash');
    expect(bash('. ~/.bashrc; complete -p ship', { env: { HOME: at('') } })).toEqual({
      exitCode: 0,
      stdout: 'a\ncomplete -F _argclass_ship ship\n',
      stderr: '',
    });
    await completion('--uninstall bash');
    expect(read('.bashrc')).toBe(content);
  });

  it.each([
    ['if true; then\n  a\n  LINEfi\n', 'if true; then\n  a\nfi\n'],
    ['a # what to do\n# b &&\nLINEb\n', 'a # what to do\n# b &&\nb\n'],
    ['f() { a; }\nLINE', 'f() { a; }\n'],
  ])('loses a line that stands on its own in %j', async (moved, after) => {
    const { completion, at, read } = homeWith();
    await completion('--install bash');
    writeFileSync(at('.bashrc'), moved.replace('LINE', read('.bashrc')));
    await completion('--uninstall bash');
    expect(read('.bashrc')).toBe(after);
  });

  it.each([
    ['alone in a function', (line) => `f() {\n  ${line}}\n`, 2],
    ['alone in an if', (line) => `if true; then # a\n# b\n${line}fi\n`, 3],
    ['after &&', (line) => `[ "$a" = " #" ] &&\n\n${line}b\n`, 3],
    ['after |&', (line) => `a |&\n${line}`, 2],
    ['as the condition of an if', (line) => `if\n${line}then a; fi\n`, 2],
    ['as the condition of an elif', (line) => `if a; then b; elif\n${line}then c; fi\n`, 2],
    ['as the condition of a while', (line) => `while\n${line}do break; done\n`, 2],
    ['as the condition of an until', (line) => `until\n${line}do a; done\n`, 2],
    ['after a backslash', (line) => `! \\\n${line}`, 2],
    ['with a command before its own', (line) => `a; ${line}`, 1],
    ['with a command after its own', (line) => line.replace(' #', '; a #'), 1],
    ['with a command inside its own', (line) => line.replaceAll('/ship', '/ship;a'), 1],
    ['with more after its mark', (line) => line.replace('\n', '; a\n'), 1],
    ['that is commented out', (line) => `# ${line}`, 1],
  ])('keeps a line %s, and the user is told', async (_, edit, number) => {
    const { completion, at, read } = homeWith({ '.bashrc': '' });
    await completion('--install bash');
    const edited = edit(read('.bashrc'));
    writeFileSync(at('.bashrc'), edited);
    const told = `Line ${number} of "~/.bashrc" has been edited or is part of another command, so it is left as it is\n`;
    expect(await completion('--uninstall bash')).toEqual({
      exitCode: 0,
      text: expect.stringContaining(`${told}Remove`),
    });
    expect(await completion('--install bash', { env: { XDG_DATA_HOME: at('data') } })).toEqual({
      exitCode: 1,
      text: expect.stringContaining(`${told}See to it yourself that it does what this does:\nif [ -f ~/data/`),
    });
    expect(read('.bashrc')).toBe(edited);
  });

  it('counts as installed with the right line in a function', async () => {
    const { completion, at, read } = homeWith();
    await completion('--install bash');
    writeFileSync(at('.bashrc'), `f() {\n  ${read('.bashrc')}}\n`);
    expect((await completion('--install bash')).text).toContain('installed in bash already');
  });

  it.each(['bash', 'zsh', 'tcsh', 'powershell'])('loses a line for %s that has any other path', async (shell) => {
    const { completion, at, files } = homeWith();
    for (const XDG_DATA_HOME of [at("o d'$d!"), at('é'), join(folderWith(), "é'")]) {
      await completion(`--install ${shell}`, { env: { XDG_DATA_HOME } });
      expect((await completion(`--uninstall ${shell}`)).text).toMatch(/^Removed the line from .*\n$/);
    }
    expect(files().filter((path) => !path.includes('completions'))).toEqual([]);
  });

  it('gets the line of each of several programs that install at once', async () => {
    const { completion, read } = homeWith();
    await Promise.all([...'abc'].map((name) => completion('--install bash', { name })));
    expect(
      read('.bashrc')
        .match(/for \w/g)
        .sort(),
    ).toEqual(['for a', 'for b', 'for c']);
  });

  it('is not replaced if it is a pipe', async () => {
    const { completion, at } = homeWith();
    bash(`mkfifo '${at('.bashrc')}'`);
    expect((await completion('--install bash')).text).toContain('Cannot change "~/.bashrc": it is not a regular file');
    expect(statSync(at('.bashrc')).isFIFO()).toBe(true);
  });

  it('keeps its links and its mode', async () => {
    const { completion, at, read } = homeWith({ 'dotfiles/rc': 'a\n' });
    symlinkSync('dotfiles/rc', at('.bashrc'));
    linkSync(at('dotfiles/rc'), at('twin'));
    chmodSync(at('twin'), 0o600);
    for (const [flag, text] of [
      ['--install', /^a\nif .*\n$/],
      ['--uninstall', /^a\n$/],
    ]) {
      await completion(`${flag} bash`);
      expect(read('twin')).toMatch(text);
      expect([lstatSync(at('.bashrc')).isSymbolicLink(), statSync(at('.bashrc')).mode & 0o777]).toEqual([true, 0o600]);
    }
  });

  it('stays a link to nothing if it was one', async () => {
    const { completion, at, files } = homeWith();
    symlinkSync('rc', at('.bashrc'));
    await completion('--install bash');
    expect(files()).toContain('rc');
    await completion('--uninstall bash');
    expect(files()).toEqual(['.bashrc']);
  });

  it('loses its line although tcsh now reads another', async () => {
    const { completion, at, read } = homeWith({ '.cshrc': 'a\n' });
    await completion('--install tcsh');
    writeFileSync(at('.tcshrc'), '');
    await completion('--uninstall tcsh');
    expect(read('.cshrc')).toBe('a\n');
  });

  it('that cannot be changed gets an error with the line to add', async () => {
    expect(await homeWith({ '.bashrc/x': '' }).completion('--install bash')).toEqual({
      exitCode: 1,
      text: expect.stringMatching(
        /\nError: Cannot change "~\/.bashrc": it is a directory\nFor bash, in "~\/.bashrc", add this line yourself:\nif .*ship\n$/,
      ),
    });
  });
});

describe("what stands in the script's place", () => {
  it.each([
    [
      'a script that was saved by hand',
      async ({ at, completion }) => writeFileSync(at(BASH_SCRIPT), (await completion('bash')).text),
    ],
    ['a directory', ({ at }) => mkdirSync(at(BASH_SCRIPT))],
    ['a link to nothing', ({ at }) => symlinkSync('missing', at(BASH_SCRIPT))],
  ])('is neither replaced nor removed if it is %s', async (_, make) => {
    const home = homeWith({ [`${BASH_SCRIPT}2`]: '' });
    await make(home);
    const before = [home.files(), lstatSync(home.at(BASH_SCRIPT)).ctimeMs];
    const text = expect.stringContaining(`"~/${BASH_SCRIPT}" was not written by --install`);
    expect(await home.completion('--install bash')).toEqual({ exitCode: 1, text });
    expect(await home.completion('--uninstall bash')).toEqual({ exitCode: 0, text });
    expect([home.files(), lstatSync(home.at(BASH_SCRIPT)).ctimeMs]).toEqual(before);
  });
});

it.each([
  ['--install', {}, /Cannot tell which shell you use\nName one: bash, .* or nushell\./],
  ['--uninstall', { env: { SHELL: '/bin/dash' } }, /no completion for your shell, "\/bin\/dash"\nName one/],
  ['--install bash', { env: { HOME: undefined } }, /Cannot tell where your home directory is/],
  ['--install bash', { env: { HOME: 'here' } }, /Set HOME to its full path/],
  ['--install bash', { name: '../ship' }, /Cannot complete a command named "..\/ship"/],
  ['--install --uninstall bash', {}, /--install.*--uninstall/],
  ['--install dash', {}, /Invalid value "dash"/],
  ['', {}, /<shell>/],
])('refuses %j with %j, and writes nothing', async (line, config, text) => {
  const { completion, files } = homeWith();
  expect(await completion(line, config)).toEqual({ exitCode: 1, text: expect.stringMatching(text) });
  expect(files()).toEqual([]);
});

it('says all of it in the words of the catalogue', async () => {
  const { completion, at } = homeWith({
    '.zshrc/x': '',
    '.config/fish/completions/ship.fish': '',
    '.tcshrc': 'a # argclass: completion for ship\n',
  });
  const calls = [
    ...['--install', '--install', '--uninstall', '--uninstall'].map((flag) => [`${flag} bash`]),
    ...['--install zsh', '--install tcsh', '--uninstall tcsh', '--install fish', '--install', '--help'].map((line) => [
      line,
    ]),
    ['--install --uninstall'],
    ['--install', { SHELL: 'sh' }],
    ['--install bash', { HOME: '' }],
    ['--install bash', { XDG_DATA_HOME: at('a\nb') }],
  ];
  let text = '';
  for (const [line, env] of calls) text += (await completion(line, { env, messages })).text;
  const keys = [...Object.keys(installationMessages), 'installationTitle', 'installOption', 'uninstallOption'];
  const needOtherSystems = ['policyForbidsProfile', 'policyHint', 'diskFull', 'notRegularFile'];
  expect(keys.filter((key) => !text.includes(tag(key)))).toEqual(needOtherSystems);
});
