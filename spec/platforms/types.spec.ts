import { expect, it } from '@jest/globals';
import { describeWith, node } from '../support/processes.js';
import { entryPoints } from './support/packed.js';
import { filesOf, project } from './support/projects.js';
import { expectScenario, starter } from './support/scenarios.js';
import { devTool, tool } from './support/tools.js';

const everyEntry = entryPoints.map((entry, at) => `export * as entry${at} from '${entry}';`).join('\n');

// Each directive fails if its type has decayed to `any`.
const inferred = `import { None, type Args } from 'argclass';
  import { toArgv } from 'argclass/argv';
  import { Completion } from 'argclass/completion';
  import { App, Deploy } from './app.js';
  import Report from './report.js';

  type Chosen = Args<typeof App>['command'];
  export const chosen: Chosen[] = [new Deploy(), new Report(), new Completion(), None];
  // @ts-expect-error
  export const other: Chosen = 5;
  toArgv(Report, { days: 1 });
  // @ts-expect-error
  toArgv(Report, { days: 'one' });`;

// A declaration file can only use a type that an entry point exports, or that TypeScript can spell out.
const exported = `import { Command, Default, atLeastOne, check, implies, lazy, meta, mutuallyExclusive, option, positional,
    requires, subcommands, unrecognized } from 'argclass';
  import * as kinds from 'argclass/kinds';
  import { english } from 'argclass/messages';
  import Report from './report.js';

  export const { anyOf } = english;
  export const own = kinds.duration();
  export class Everything extends Command {
    static meta = meta({});
    static a = option.string().allowNoValue(true).negatable();
    static b = option.choice(['x', 'y']).ignoreCase().list().default(['x']);
    static c = option.flag();
    static d = option.counter();
    static e = option.callback(() => {});
    static f = option.color();
    static g = option.configFile().negatable();
    static i = option.switches({ json: 'j', yaml: { value: 1 } });
    static j = option.jsonOutput();
    static k = option.help();
    static l = option.custom(kinds.input());
    static m = option.custom(kinds.json()).keyValue();
    static n = positional.choice({ one: 1 }).list();
    static o = positional.afterEnd();
    static p = positional.rest();
    static q = unrecognized();
    static r = mutuallyExclusive(this.a, this.c).required();
    static s = requires(this.a, this.c);
    static t = atLeastOne(this.a, this.c);
    static u = check([this.a], () => true);
    static v = implies(this.a, this.c, true);
    static command = subcommands({ Report: Default(Report), later: lazy(async () => Report) });
  }`;

for (const [version, tsc, leniency] of [
  ['5.4', devTool('typescript-oldest/bin/tsc'), {}],
  ['6.0', devTool('typescript/bin/tsc'), { ignoreDeprecations: '6.0' }],
  ['7', tool('typescript/bin/tsc')],
])
  describeWith([tsc], `TypeScript ${version}`, () => itCompiles(version, tsc, leniency));

/** `leniency` has the options that `node10` needs. TypeScript 7 no longer has that resolution. */
function itCompiles(version, tsc, leniency) {
  const rows = [
    ['node10', 'module', 'es2022'],
    ['node10', 'commonjs', 'commonjs'],
    ['node16', 'module', 'node16'],
    ['node16', 'commonjs', 'node16'],
    ['nodenext', 'module', 'nodenext'],
    ['nodenext', 'commonjs', 'nodenext'],
    ['bundler', 'module', 'esnext'],
    // Before 6.0, this resolution cannot be had with CommonJS output.
    ['bundler', 'commonjs', version === '5.4' ? 'preserve' : 'commonjs'],
  ];
  it.each(rows.filter(([resolution]) => leniency || resolution !== 'node10'))(
    'compiles under %s in a project of type %s, to %s',
    (moduleResolution, type, module) => {
      const compilerOptions = {
        ...(moduleResolution === 'node10' && leniency),
        target: 'es2022',
        module,
        moduleResolution,
        strict: true,
        declaration: true,
        // The package's declarations are checked too, and without Node's types.
        skipDefaultLibCheck: true,
        types: [],
      };
      const cwd = project(type, {
        ...filesOf('program'),
        'every-entry.ts': everyEntry,
        'inferred.ts': inferred,
        'exported.ts': exported,
        'tsconfig.json': JSON.stringify({ compilerOptions }),
      });
      expect(node([tsc], { cwd })).toEqual({ exitCode: 0, stdout: '', stderr: '' });

      // That output is for a bundler, and not for Node.
      if (module === 'preserve') return;
      for (const title of ['loads a lazy command', 'prints a completion script'])
        expectScenario(title, starter([process.execPath, 'main.js'], cwd));
    },
  );
}

it('refuses await before runCli in CommonJS, which the manual gives as a reason to leave it out', () => {
  const program = filesOf('program');
  const cwd = project('commonjs', { ...program, 'main.ts': program['main.ts'].replace(/^runCli/m, 'await runCli') });
  const { stdout } = node(
    [devTool('typescript/bin/tsc'), '--noEmit', '--skipLibCheck', '--module', 'nodenext', 'main.ts'],
    { cwd },
  );
  expect(stdout).toMatch(/^main\.ts.* error TS1309: .*CommonJS.*await.*\n$/);
});
