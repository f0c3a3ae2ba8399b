import { describe, expect, it } from '@jest/globals';
import { lazy, meta, option, positional, subcommands } from 'argclass';
import { Completion } from 'argclass/completion';
import { bash, fixture, folderWith } from '../../support/processes.js';
import { commandWith, run } from '../../support/programs.js';

const appNamed = (name, commands = {}) =>
  commandWith({ meta: meta({ name }), command: subcommands({ Completion, ...commands }) });

describe('Completion', () => {
  it('prints the script', async () => {
    expect((await run(appNamed('ship'), 'completion bash')).stdout).toContain('complete -F _argclass_ship ship\n');
  });

  it('refuses a name that a script could not keep as text', async () => {
    expect(await run(appNamed('a; rm x'), 'completion zsh')).toMatchObject({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringContaining('"a; rm x"'),
    });
  });
});

it('lets nothing that the program prints follow the script', () => {
  const { stdout } = bash(`'${fixture('completing-main.js')}' | cat`, { env: { ARGCLASS_COMPLETION: 'bash' } });
  expect(stdout).toMatch(/# argclass end\n$/);
});

it('runs no banner with the line that its help gave in 0.2', () => {
  const cwd = folderWith();
  const line = `eval "$('${fixture('completing-main.js')}' completion bash | sed -n '/^# argclass begin/,/^# argclass end/p')"`;
  expect(bash(`${line}; complete -p; ls`, { cwd }).stdout).toMatch(/^complete -F _argclass_\S+ \S+\n$/);
});

describe('the script for tcsh', () => {
  const file = () => option.string().complete('file');
  const rulesOf = async (program, config) =>
    (await run(program, 'completion tcsh', config)).stdout.match(/(?<=')[nc]@[^@]+@[fd]@/g) ?? [];

  it('knows the names that only a path follows, in lazy commands too', async () => {
    const Add = commandWith({ path: positional.string().complete('directory'), log: file().short('l') });
    const broken = lazy(() => Promise.reject(new Error('missing')));
    expect((await rulesOf(appNamed('ship', { broken, add: lazy(async () => Add) }))).join(' ')).toBe(
      'n@-l@f@ n@--log@f@ c@-l=@f@ c@--log=@f@ n@add@d@',
    );
  });

  it('follows the settings', async () => {
    const App = appNamed('ship', { add: commandWith({ log: file() }) });
    expect(await rulesOf(App, { namedArgPrefix: '+', assignChar: ':' })).toEqual(['n@++log@f@', 'c@++log:@f@']);
  });

  it.each([
    ['a choice', option.choice(['json'])],
    ['a flag', option.flag()],
    ['a map', file().keyValue()],
  ])('leaves a name to the program if it is also %s', async (_, out) => {
    expect(await rulesOf(appNamed('ship', { a: commandWith({ out: file() }), b: commandWith({ out }) }))).toEqual([]);
  });
});
