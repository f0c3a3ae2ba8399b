import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from '@jest/globals';
import { AWKWARD } from '../fixtures/completing.js';
import { cleanEnv, eventually, fixture, folderWith } from '../support/processes.js';
import { Terminal } from '../support/terminal.js';

const LEFT = '\x02';

/** Starts a shell for the tests of the present `describe`. `setup` gives the lines that turn completion on. */
export function useShell(command, setup) {
  const files = Object.fromEntries(Object.values(AWKWARD).map((name) => [`odd/${name}`, '']));
  const session = {};
  let folder;
  let terminal;
  let runs = 0;

  /** Types a line, presses Enter, and gives the words that the program received. */
  session.received = async (keys) => {
    const lines = () => readFileSync(join(folder, 'record'), 'utf8').split('\n').slice(0, -1);
    terminal.type(`${keys}\r`);
    try {
      await eventually(
        () => lines().length > runs,
        () => `The program did not run:\n${terminal.screen()}`,
      );
    } catch (error) {
      terminal.type('\x03');
      throw error;
    }
    await terminal.waitFor(/READY>$/);
    runs = lines().length;
    return JSON.parse(lines().at(-1));
  };
  /** Types keys, and gives the screen once it shows `pattern`. */
  session.shown = async (keys, pattern) => {
    terminal.type(keys);
    const screen = await terminal.waitFor(pattern);
    terminal.type('\x05\x15');
    return screen;
  };
  session.screen = () => terminal.screen();

  beforeAll(async () => {
    folder = folderWith({
      ...files,
      record: '',
      'folder/inner.txt': '',
      'fog.txt': '',
      'my dir/x.txt': '',
      'home/homefile': '',
      'home/.zshrc': '',
    });
    for (const bin of ['bin', 'local', "o d'd"]) mkdirSync(join(folder, bin));
    for (const name of ['bin/ship', 'bin/my-tool.v2', 'bin/apart', 'local/near'])
      symlinkSync(fixture('completing-main.js'), join(folder, name));
    symlinkSync(fixture('completer-main.js'), join(folder, "o d'd/completer"));
    const env = { PATH: `${folder}/bin:${cleanEnv.PATH}`, HOME: join(folder, 'home'), RECORD: join(folder, 'record') };
    session.home = env.HOME;
    terminal = new Terminal(command, { cwd: folder, env });
    const lines = setup(['ship', 'my-tool.v2', 'local/near'], `"./o d'd/completer" init`);
    await terminal.waitFor(/\S/);
    await session.received([...lines, 'ship'].join('; '));
  });
  afterEach(async () => {
    await session.received('clear; ship');
    expect(existsSync(join(folder, 'pwned'))).toBe(false);
  });
  afterAll(() => terminal.close());
  return session;
}

/** What every shell must do. `lacks` names what one cannot. */
export function itCompletes(shell, lacks = []) {
  const unless = (ability) => (lacks.includes(ability) ? () => {} : it);
  const deployed = (...words) => ['deploy', ...words];

  it.each([
    ['ship dep\t--en\tp\twe\t', deployed('--env', 'prod', 'web')],
    ['ship db:m\tnext', ['db:migrate', 'next']],
    ['ship db\ts\t', ['db:seed']],
    ['ship deploy --env=p\tnext', deployed('--env=prod', 'next')],
    ['ship deploy --env staging --host \t', deployed('--env', 'staging', '--host', 'staging-host')],
    ['ship deploy --many item999\t', deployed('--many', 'item999x')],
    ['ship deploy --many \t', deployed('--many', 'item')],
    ['ship deploy --file fol\tin\tnext', deployed('--file', 'folder/inner.txt', 'next')],
    ['ship deploy --file=fol\tin\t', deployed('--file=folder/inner.txt')],
    ['ship deploy --into fo\tx', deployed('--into', 'folder/x')],
    ['ship deploy --leaks \t', deployed('--leaks', 'leaks-false')],
    ['my-tool.v2 dep\t', ['deploy']],
    ['./local/near dep\t', ['deploy']],
    ['true; ship dep\t', ['deploy']],
    ['apart deploy --env=s\t', deployed('--env=staging')],
  ])('turns %j into %j', async (keys, words) => {
    expect(await shell.received(keys)).toEqual(words);
  });

  it('completes below ~/', async () => {
    expect(await shell.received('ship deploy --file ~/homef\t')).toEqual(deployed('--file', `${shell.home}/homefile`));
  });

  const awkward = Object.entries(AWKWARD).filter(([, word]) => !lacks.includes(word));
  it.each(awkward)('gives the candidate and the file for %j back as the one word %j', async (start, word) => {
    const words = await shell.received(`ship deploy --odd ${start}\t--file odd/${start}\tnext`);
    expect(words).toEqual(deployed('--odd', word, '--file', `odd/${word}`, 'next'));
  });

  for (const quote of ['"', "'"]) {
    it(`completes inside an open ${quote}`, async () => {
      for (const [start, word] of awkward) {
        expect(await shell.received(`ship deploy --odd ${quote}${start}\t`)).toEqual(deployed('--odd', word));
      }
    });
  }

  unless('sp ace')('goes on after an escaped blank', async () => {
    expect(await shell.received('ship deploy --file my\tx\t')).toEqual(deployed('--file', 'my dir/x.txt'));
  });

  unless('whole escapes')('inserts no half of an escape that two candidates share', async () => {
    expect(await shell.received("ship deploy --twin \t'x'")).toEqual(deployed('--twin', 'ax'));
  });

  it('completes at a cursor in the middle of the line', async () => {
    expect(await shell.received(`ship deploy --env p web${LEFT.repeat(4)}\t`)).toEqual(
      deployed('--env', 'prod', 'web'),
    );
  });

  it.each([
    ['--throws', 'x'],
    ['--prints', 'quiet'],
    ['--hangs', 'x'],
    ['--spins', 'x'],
  ])('keeps the prompt clean and gets it back with %s', async (name, word) => {
    expect(await shell.received(`ship deploy ${name} ${word[0]}\t`)).toEqual(deployed(name, word));
    expect(
      shell
        .screen()
        .split('\n')
        .filter((line) => !line.startsWith('READY>')),
    ).toEqual([]);
  });

  unless('descriptions')('shows descriptions', async () => {
    expect(await shell.shown('ship d\t', /Roll out: now/)).toMatch(/db:migrate/);
  });
}
