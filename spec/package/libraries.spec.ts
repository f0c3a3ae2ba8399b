import { expect, it } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/processes.js';

const read = (path) => readFileSync(join(root, path), 'utf8');
const manifest = JSON.parse(read('package.json'));
const { packages } = JSON.parse(read('package-lock.json'));
const peers = Object.keys(manifest.peerDependencies);

/** The packages that the code in a folder imports, comments aside. */
function importedIn(folder, extension) {
  const names = readdirSync(join(root, folder), { recursive: true })
    .filter((path) => extension.test(path))
    .map((path) => read(join(folder, path)).replace(/^\s*(\/\/|\/?\*).*/gm, ''))
    .flatMap((text) => [...text.matchAll(/(?:\bfrom |\b(?:import|require)\()['"]((?:@[\w-]+\/)?[\w-]+)['"/]/g)])
    .map(([, name]) => name);
  return [...new Set(names)].filter((name) => name !== manifest.name).sort();
}

const imported = importedIn('lib', /\.ts$/).filter((name) => !peers.includes(name));

/** Those and what they depend on, as the lock file has them. */
const names = new Set(imported);
for (const name of names)
  for (const needed of Object.keys(packages[`node_modules/${name}`].dependencies ?? {})) names.add(needed);
const builtIn = [...names].sort().map((name) => ({ ...packages[`node_modules/${name}`], name }));

it('declares each library that the source imports as a development dependency', () => {
  expect(imported).toContain('chalk');
  expect(Object.keys(manifest.devDependencies)).toEqual(expect.arrayContaining(imported));
});

it('depends on no package, and its build imports only its peers', () => {
  expect(manifest.dependencies).toBeUndefined();
  // `argclass build` imports rolldown by its path in the program's project.
  expect([...importedIn('dist', /\.c?js$/), 'rolldown'].sort()).toEqual(peers);
});

it('has a bill of materials with each library that is built in', () => {
  const { metadata, components } = JSON.parse(read('dist/sbom.cdx.json'));
  expect(metadata.component.purl).toBe(`pkg:npm/argclass@${manifest.version}`);
  expect(components.map(({ purl, licenses }) => [decodeURIComponent(purl), licenses]).sort()).toEqual(
    builtIn.map(({ name, version, license }) => [`pkg:npm/${name}@${version}`, [{ expression: license }]]).sort(),
  );
});

it.each(builtIn)('ships the licence of $name', ({ name, version }) => {
  const [, after] = read('dist/LICENSES.txt').split(`${name} ${version} is built into this package.`);
  expect(after?.split('is built into')[0]).toMatch(/Copyright/i);
});

it('lists the same libraries in the docs', () => {
  const rows = read('docs/reference/platforms.md').matchAll(/^\| `(\S+)` +\| (\d\S+) +\| (\S+) +\|/gm);
  expect([...rows].map((row) => row.slice(1))).toEqual(
    builtIn.map(({ name, version, license }) => [name, version, license]),
  );
});
