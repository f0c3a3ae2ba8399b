import { chmodSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { AWKWARD } from '../fixtures/completing.js';
import { cleanEnv, eventually, fixture, folderWith, root } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';

/** Where .ci/install-shells puts the shells that apt does not have. */
export const TOOLS = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'argclass-shells');

/** The programs that the start-up file turns completion on for. `near` is not on the PATH. */
export const PROGRAMS = ['ship', 'my-tool.v2', './local/near'];
/** A separate completer, at a path that needs quoting. */
export const COMPLETER = "./o d'd/completer";

/** The line of a table in the manual, with another program in the place of `ship`. */
export function documentedLine(shell, program = 'ship', heading = 'By hand') {
  const section = readFileSync(join(root, 'docs/reference/completion.md'), 'utf8').split(`# ${heading}\n`)[1];
  const line = new RegExp(`^\`\`\`\\w+\\n# ${shell}\\b.*\\n(.*)`, 'im').exec(section)[1];
  return line.replace(/\bship\b/g, (_, at) => (line[at - 1] === '/' ? program.split('/').at(-1) : program));
}

/**
 * Starts a shell for the tests of the present `describe`. `files` are written first, and `command` must read its
 * start-up file among them. Three keys are TAB unless `keys` says otherwise: `\v` ends a word, `\f` finds no one
 * candidate, and `\0` lists the candidates.
 */
export function useShell(command, { files = {}, env: extraEnv = {}, keys = {}, prepare = () => {} } = {}) {
  const session = {};
  let terminal;
  let runs = 0;
  const type = (text) => terminal.type(text.replace(/[\v\f\0]/g, (key) => keys[key] ?? '\t'));

  /** Types a line, presses Enter, and gives the words that the program received. */
  session.received = async (text) => {
    const lines = () => readFileSync(join(session.folder, 'record'), 'utf8').split('\n').slice(0, -1);
    type(`${text}\r`);
    try {
      await eventually(
        () => lines().length > runs,
        () => `The program did not run:\n${terminal.screen()}`,
      );
    } catch (error) {
      await session.cancel();
      throw error;
    }
    await terminal.waitFor(/READY>$/);
    runs = lines().length;
    return JSON.parse(lines().at(-1));
  };
  /** Types keys, and gives the screen once it shows `pattern`. */
  session.shown = async (text, pattern) => {
    type(text);
    return terminal.waitFor(pattern);
  };
  session.cancel = async () => {
    // The first may only close a menu.
    await eventually(
      () => /READY>$/.test(terminal.screen()) || terminal.type('\x03'),
      () => `The prompt did not come back:\n${terminal.screen()}`,
    );
  };
  session.screen = () => terminal.screen();

  beforeAll(async () => {
    const folder = (session.folder = folderWith({
      ...Object.fromEntries(Object.values(AWKWARD).map((name) => [`odd/${name}`, ''])),
      record: '',
      'folder/inner.txt': '',
      'fog.txt': '',
      'my dir/x.txt': '',
      'data/read me': '',
      'home/homefile': '',
      'home/home dir/x.txt': '',
      'home/.zshrc': '',
      // Completers ask for the command after these, and the tests need it run with their own environment.
      'bin/sudo': '#!/bin/sh\nexec "$@"\n',
      ...files,
    }));
    chmodSync(join(folder, 'bin/sudo'), 0o755);
    const link = (path, name) => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      symlinkSync(fixture(name), join(folder, path));
    };
    for (const path of ['bin/ship', 'bin/my-tool.v2', 'bin/apart', 'bin/show', 'local/near', 'home/bin/near'])
      link(path, 'completing-main.js');
    link(COMPLETER, 'completer-main.js');
    prepare(folder);

    session.home = join(folder, 'home');
    const env = { PATH: `${folder}/bin:${cleanEnv.PATH}`, HOME: session.home, RECORD: join(folder, 'record') };
    terminal = new Terminal(command, { cwd: folder, env: { ...env, ...extraEnv } });
    session.greeting = await terminal.waitFor(/READY>$/);
    await session.received('clear; ship');
  });
  afterEach(async () => {
    await session.received('clear; ship');
    expect(existsSync(join(session.folder, 'pwned'))).toBe(false);
  });
  afterAll(() => terminal.close());
  return session;
}
