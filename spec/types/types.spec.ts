import { describe, expect, it } from '@jest/globals';
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../support/processes.js';

const require = createRequire(import.meta.url);
const cases = join(root, 'spec/types/cases');
const entries = Object.values(require('../../package.json').exports).flatMap((conditions) =>
  conditions.import ? join(root, conditions.import.types) : [],
);

describe.each([
  ['5.4', 'typescript-oldest'],
  ['6.0', 'typescript'],
])('TypeScript %s', (version, name) => {
  const ts = require(name);
  // Without Node's types, and with the package's own declarations checked, as the strictest user would have it.
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    declaration: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    rootDir: cases,
    skipDefaultLibCheck: true,
  };
  const program = ts.createProgram([...readdirSync(cases).map((file) => join(cases, file)), ...entries], options);
  const checker = program.getTypeChecker();
  const nodesOf = (node) => [node, ...node.getChildren().flatMap(nodesOf)];

  it('infers the exact types, refuses the wrong programs, and can emit declarations', () => {
    expect(ts.versionMajorMinor).toBe(version);
    expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe('');
  });

  it.each([
    ['inferred.ts', '{ port: number | undefined; retries: number; }'],
    [
      'sets.ts',
      '{ table: string; limit: number; sourceName: string; sourceMode: ("ro" | "rw")[]; targetName: string; targetMode: ("ro" | "rw")[]; }',
    ],
  ])('shows a plain object type for args in %s', (file, type) => {
    const use = nodesOf(program.getSourceFile(join(cases, file))).findLast((node) => node.text === 'hovered');
    expect(checker.typeToString(checker.getTypeAtLocation(use))).toBe(type);
  });

  it('finds a doc comment on every public name, and no any', () => {
    const exported = entries.flatMap((entry) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
    );
    const symbols = exported.map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    );
    const members = symbols
      .flatMap((symbol) => [...(symbol.members?.values() ?? [])])
      .filter(({ flags }) => flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Method | ts.SymbolFlags.Accessor));
    expect(symbols.length).toBeGreaterThan(100);
    expect(
      [...symbols, ...members]
        .filter((symbol) => !symbol.getDocumentationComment(checker).length)
        .map((symbol) => symbol.name),
    ).toEqual([]);

    const declarations = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(join(root, 'dist')));
    expect(
      declarations
        .filter((file) => nodesOf(file).some(({ kind }) => kind === ts.SyntaxKind.AnyKeyword))
        .map(({ fileName }) => fileName),
    ).toEqual([]);
  });
});
