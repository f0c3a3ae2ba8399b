import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { here, root } from './install.js';
import { interleave } from './statistics.js';

export function measureLongLines(rounds) {
  const run = (count, figure) => () =>
    JSON.parse(execFileSync(process.execPath, [join(here, 'long-line.js'), count]))[figure];
  return interleave(
    {
      '100,000 words, ms': run('100000', 'milliseconds'),
      '1,000,000 words, ms': run('1000000', 'milliseconds'),
      '100,000 words, MiB': run('100000', 'megabytes'),
      '1,000,000 words, MiB': run('1000000', 'megabytes'),
    },
    rounds,
  );
}

/** tsc's count of type instantiations for a program of so many commands, each with 20 options that its `run` uses. */
export function countInstantiations(commands) {
  const kinds = (id) => [
    `option.string().describe('Text')`,
    `option.integer().default(1)`,
    `option.flag()`,
    `option.choice(['a${id}', 'b${id}']).required()`,
    `option.number().list()`,
  ];
  const names = Array.from({ length: commands }, (_, at) => `Command${at}`);
  const classes = names.map((name) => {
    const fields = Array.from({ length: 20 }, (_, at) => `field${at}`);
    const declarations = fields.map((field, at) => `static ${field} = ${kinds(name + at)[at % 5]};`);
    const run = `run({ ${fields} }: Args<typeof ${name}>) { return [${fields}, this.argsOf(App).verbose].length; }`;
    return `class ${name} extends Command {\n${declarations.join('\n')}\n${run}\n}`;
  });
  const file = join(here, `build/types-${commands}.ts`);
  mkdirSync(join(here, 'build'), { recursive: true });
  writeFileSync(
    file,
    `import { Command, option, runCli, subcommands, type Args } from 'argclass';
${classes.join('\n')}
class App extends Command { static verbose = option.flag(); static command = subcommands({ ${names} }); }
runCli(App);`,
  );
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --extendedDiagnostics'.split(
      ' ',
    );
  const report = execFileSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), ...flags, file], {
    encoding: 'utf8',
  });
  return Number(/Instantiations:\s+(\d+)/.exec(report)[1]);
}
