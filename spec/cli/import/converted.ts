import { createRequire } from 'node:module';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as argclass from 'argclass';
import { node, root } from '../../support/processes.js';
import { projectWith } from '../project.js';

const require = createRequire(import.meta.url);

export const VERSIONS = [9, 10, 11, 12, 13, 14];
export const commanderPath = (version = 14) => require.resolve(version === 14 ? 'commander' : `commander-${version}`);

/** A module that has `program`, `Command`, `Option` and `Argument` for these statements. */
export const moduleWith = (statements, version?) =>
  `const { Command, Option, Argument } = require(${JSON.stringify(commanderPath(version))});
const program = new Command('tool');
${statements}
`;

/** Runs `argclass import` on the program that these statements declare, and loads what it prints. */
export function converted(statements, version?) {
  const { cwd, argclass: run } = projectWith({
    'cli.cjs': moduleWith(`${statements}\nmodule.exports = program;`, version),
  });
  const { exitCode, stdout, stderr } = run('import', 'cli.cjs');
  if (exitCode) throw new Error(stderr);
  writeFileSync(join(cwd, 'app.ts'), stdout);

  const classes = Object.create(null);
  const { outputText } = ts.transpileModule(stdout, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  new Function('require', 'exports', outputText)(() => argclass, classes);
  return {
    file: join(cwd, 'app.ts'),
    source: stdout,
    notes: stderr.split('\n').slice(0, -1),
    classes,
    App: classes.App,
  };
}

/** What the compiler says of these files. */
export function typeErrorsIn(files) {
  const settings = '--ignoreConfig --noEmit --strict --noUnusedLocals --skipLibCheck --target es2022 --module nodenext';
  return node([join(root, 'node_modules/typescript/bin/tsc'), ...settings.split(' '), ...files]).stdout;
}

/** The `presentArgs` of each command on the path that a line chooses, or `'error'`. */
export async function ourValues({ App, classes }, words, env = {}) {
  let values: unknown = 'error';
  for (const type of Object.values<typeof argclass.Command>(classes)) {
    type.prototype.run = function () {
      const pathOf = (command) => (command ? [...pathOf(command.parent), command] : []);
      values = pathOf(this).map((command) => argclass.presentArgs(this, command.constructor));
    };
  }
  await argclass.execute(App, words, { env, stdout: { write() {} }, stderr: { write() {} } });
  return values;
}

/** The same from commander: the options of each command, and with the last one's its arguments. */
export function theirValues(statements, version, words) {
  const { Command, Option, Argument } = require(commanderPath(version));
  const program = new Command('tool');
  new Function('program', 'Command', 'Option', 'Argument', statements)(program, Command, Option, Argument);

  let last;
  const prepare = (command) => {
    command.exitOverride().configureOutput({ writeErr() {} });
    command.hook('preAction', (_, action) => (last = action));
    command.commands.forEach(prepare);
  };
  prepare(program);
  try {
    program.parse(words, { from: 'user' });
  } catch {
    return 'error';
  }

  last ??= program;
  const named = last._args.map((argument, at) => [argument.name(), last.processedArgs[at]]);
  const own = { ...last.opts(), ...Object.fromEntries(named.filter(([, value]) => value !== undefined)) };
  const above = (command) => (command ? [...above(command.parent), command.opts()] : []);
  return [...above(last.parent), own];
}
