import { expect, it } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../support/processes.js';

const sources = new Map(
  readdirSync(join(root, 'lib'), { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [path, readFileSync(join(root, 'lib', path), 'utf8')]),
);

/** What a file imports, on demand too, types aside. */
const importsOf = (path) =>
  [...sources.get(path).matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']*)\.js'|import\('(\.[^']*)\.js'\)/gm)]
    .map(([, eager, lazy]) => join(dirname(path), `${eager ?? lazy}.ts`))
    .filter((imported) => sources.has(imported));

it('has no files that import each other in a circle', () => {
  const inCircle = [...sources.keys()].filter((start) => {
    const reached = new Set(importsOf(start));
    for (const path of reached) importsOf(path).forEach((next) => reached.add(next));
    return reached.has(start);
  });
  expect(importsOf('index.ts')).toContain('run/run-cli.ts');
  expect(inCircle).toEqual([]);
});

it("has no code that branches on a kind's name", () => {
  expect([...sources].filter(([, text]) => /kind\.name [!=]==/.test(text)).map(([path]) => path)).toEqual([]);
});
