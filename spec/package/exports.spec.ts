import { describe, expect, it } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { node, root } from '../support/processes.js';

const ts = createRequire(import.meta.url)('typescript');
const entries = Object.entries(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter(([, conditions]) => conditions.require)
  .map(([subpath, conditions]) => [`argclass${subpath.slice(1)}`, join(root, conditions.require.types)]);

const program = ts.createProgram(
  entries.map(([, types]) => types),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

/** The names that a file of declarations exports as values. */
function valuesDeclaredIn(path) {
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
    .filter((symbol) => target(symbol).flags & ts.SymbolFlags.Value)
    .map(({ name }) => name);
}

/** The names that each of these modules exports at run time. */
function exportsOf(load, modules) {
  const script = `const require = (await import('node:module')).createRequire(import.meta.url), names = {};
    for (const id of ${JSON.stringify(modules)}) names[id] = Object.keys(${load}(id));
    console.log(JSON.stringify(names));`;
  const { stdout, stderr } = node(['--input-type=module', '-e', script], { cwd: root });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

describe.each([
  ['an ES module', 'await import', '.js'],
  ['CommonJS', 'require', '.cjs'],
])('as %s', (_, load, extension) => {
  it('each entry point exports the declared values, and else only names that start with _', () => {
    const exported = exportsOf(
      load,
      entries.map(([entry]) => entry),
    );
    expect(exported.argclass).toContain('runCli');
    expect(entries.map(([entry]) => [entry, exported[entry].filter((name) => name[0] !== '_').sort()])).toEqual(
      entries.map(([entry, types]) => [entry, valuesDeclaredIn(types).sort()]),
    );
  });

  // A static `import` of a missing name fails as its file loads. A property of a module would only be undefined.
  it('each built file finds every name that it takes from another', () => {
    // The files of the `argclass` command have no CommonJS form, and run as they load.
    const files = readdirSync(join(root, 'dist')).flatMap((name) =>
      name.endsWith('.cjs') ? name.replace('.cjs', extension) : [],
    );
    const exported = exportsOf(
      load,
      files.map((name) => `./dist/${name}`),
    );
    const uses = files.flatMap((name) => {
      const code = readFileSync(join(root, 'dist', name), 'utf8');
      const onDemand = [...code.matchAll(/\("\.\/([\w.-]+)"\)\)?\.then\(\((\w+)\) => \2\.([\w$]+)/g)];
      const required = [...code.matchAll(/^const ([\w$]+) = require\("\.\/(.*)"\);$/gm)];
      return [
        ...onDemand.map(([, from, , used]) => [from, used]),
        ...required.flatMap(([, variable, from]) =>
          code
            .split(`${variable}.`)
            .slice(1)
            .map((rest) => [from, /^[\w$]+/.exec(rest)[0]]),
        ),
      ];
    });
    expect(uses).not.toEqual([]);
    expect(uses.filter(([from, used]) => !exported[`./dist/${from}`].includes(used))).toEqual([]);
  });
});
