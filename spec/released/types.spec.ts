import { expect, it } from '@jest/globals';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node } from '../support/processes.js';
import { VERSIONS } from './commits.js';
import { describeReleased, sourcesIn, ts } from './release.js';

function checkTypes(folder) {
  // A report is a declaration file in a fence. Beside each goes a file that exports the present entry point.
  const reports = readdirSync(join(folder, 'spec/api')).filter((name) => name.endsWith('.api.md'));
  const entries = reports.map((report) => {
    const name = report.replace('.api.md', '');
    const entry = name === 'argclass' ? name : `argclass/${name}`;
    const [released, present] = ['released', 'present'].map((side) => join(folder, `${name}.${side}.d.ts`));
    writeFileSync(
      released,
      `${readFileSync(join(folder, 'spec/api', report), 'utf8').split(/```(?:ts)?/)[1]}export {};`,
    );
    writeFileSync(present, `export * from '${entry}';`);
    return { entry, released, present };
  });

  const [samples, cases] = ['samples', 'spec/types/cases'].map((path) => sourcesIn(join(folder, path)));
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: ['node'],
    typeRoots: [join(folder, 'node_modules/@types')],
  };
  const declarations = entries.flatMap(({ released, present }) => [released, present]);
  const program = ts.createProgram([...samples, ...cases, ...declarations], options);
  const checker = program.getTypeChecker();

  const exportsOf = (path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map((symbol) => ({
      name: symbol.name,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));

  /** The properties of a type, inherited ones too; for a union, those of each member, or its text. */
  function membersOf(type) {
    if (type.isUnion()) return type.types.flatMap(membersOf);
    if (type.isStringLiteral()) return [type.value];
    // Those with a tilde only carry types, and "__" begins TypeScript's names for symbols and private fields.
    return type.getProperties().flatMap(({ name }) => (/^(~|__|#|prototype$)/.test(name) ? [] : name));
  }

  const namesOf = ({ name, symbol }) => [
    ...(symbol.flags & ts.SymbolFlags.Type
      ? [`type ${name}`, ...membersOf(checker.getDeclaredTypeOfSymbol(symbol)).map((member) => `${name}#${member}`)]
      : []),
    ...(symbol.flags & ts.SymbolFlags.Value
      ? [name, ...membersOf(checker.getTypeOfSymbol(symbol)).map((member) => `${name}.${member}`)]
      : []),
  ];

  it.each([
    ['samples', samples],
    ['type cases', cases],
  ])('compile the %s', (_, paths) => {
    const diagnostics = paths.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
    expect(paths).not.toEqual([]);
    expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options))).toBe('');
  });

  it.each(entries)('of $entry keep every export and member', ({ released, present }) => {
    const [before, after] = [released, present].map((path) => exportsOf(path).flatMap(namesOf));
    expect(before).not.toEqual([]);
    expect(before.filter((name) => !after.includes(name))).toEqual([]);
  });

  it('have every released value behind them at run time', () => {
    const wanted = entries.map(({ entry, released }) => [
      entry,
      exportsOf(released)
        .flatMap(namesOf)
        .filter((name) => !/[ #]/.test(name)),
    ]);
    const script = `for (const [entry, names] of ${JSON.stringify(wanted)}) {
      const loaded = await import(entry);
      for (const name of names)
        if (name.split('.').reduce((owner, key) => owner?.[key], loaded) === undefined) console.log(entry, name);
    }`;
    expect(wanted.flat(2)).toEqual(expect.arrayContaining(['runCli', 'option.flag', 'Result.error', 'bold.onRed']));
    expect(node(['--input-type=module'], { cwd: folder, input: script })).toEqual({
      exitCode: 0,
      stdout: '',
      stderr: '',
    });
  });

  it('give Command no new member, which could collide with one of a subclass', () => {
    const { released, present } = entries.find(({ entry }) => entry === 'argclass');
    const [before, after] = [released, present].map((path) =>
      namesOf(exportsOf(path).find(({ name }) => name === 'Command')).sort(),
    );
    expect(before).toContain('Command#argsOf');
    expect(after).toEqual(before);
  });
}

for (const version of VERSIONS)
  describeReleased(version, 'the types', ['samples', 'spec/api', 'spec/types/cases'], checkTypes);
