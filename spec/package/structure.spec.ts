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

it("has no code that branches on a kind's name, but where it opens a description from before 0.4", () => {
  const names =
    'string|number|integer|bigint|choice|custom|flag|counter|color|config-file|json|switches|rest|after-end';
  const branch = new RegExp(
    String.raw`kind\.name [!=]==|(?<!typeof [\w.?]*)\b(?:kind|name) [!=]== '(?:${names})'|\.get\((?:\w+\.)?kind\)|\[\w+\.kind\]`,
  );
  expect([...sources].filter(([, text]) => branch.test(text)).map(([path]) => path)).toEqual(['tools/docs/format.ts']);
});
