// A ts, js or jsonc block is a file, named by its first comment. A console block is a transcript, in which each of
// the page's programs is a command.
import { beforeAll, describe, expect, it } from '@jest/globals';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, node, root } from '../support/processes.js';
import { replay, updated } from '../support/transcript.js';
import { fileNameOf, pages as allPages } from './pages.js';

// spec/platforms/tutorial.spec.ts follows that page in a project of its own.
const pages = allPages.filter(({ path }) => path !== 'docs/tutorial.md');

const blocksOf = (page, ...languages) => page.all('code').filter(({ lang }) => languages.includes(lang));
const filesOf = (page) => blocksOf(page, 'ts', 'js', 'jsonc').map(({ text }) => [fileNameOf(text), text]);
const homeOf = (page) => page.path.replace(/^docs\/|\.md$/g, '');

const compilerOptions = { strict: true, target: 'es2022', module: 'nodenext', types: ['node'], skipLibCheck: true };
const folder = folderWith({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({ compilerOptions }),
  ...Object.fromEntries(
    pages.flatMap((page) => filesOf(page).map(([name, text]) => [`${homeOf(page)}/${name}`, text])),
  ),
});
const compile = (typescript, ...flags) =>
  node([join(root, 'node_modules', typescript, 'bin/tsc'), '-p', folder, ...flags]);
let compiled;

beforeAll(() => {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/argclass'));
  for (const name of ['@types', 'commander', 'zod'])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name));
  compiled = compile('typescript');
});

it('compiles every example, also with the oldest TypeScript', () => {
  const clean = { exitCode: 0, stdout: '', stderr: '' };
  expect([compiled, compile('typescript-oldest', '--noEmit')]).toEqual([clean, clean]);
});

it('has no code block in a language that goes unchecked', () => {
  const languages = new Set(allPages.flatMap((page) => page.all('code').map(({ lang }) => lang)));
  // sh is for npm's own commands, and text for diagrams.
  expect([...languages].sort()).toEqual(['console', 'js', 'jsonc', 'sh', 'text', 'ts']);
});

describe.each(pages.filter((page) => filesOf(page).length).map((page) => [page.path, page]))('%s', (path, page) => {
  const scripts = filesOf(page).flatMap(([name]) =>
    name?.endsWith('.json') ? [] : String(name).replace(/\.[jt]s$/, ''),
  );

  it('runs or imports each of its files', () => {
    const isUsed = (name) => new RegExp(`^\\$ (.*[ (])?${name}(\\.js)?( |$)|'\\./${name}\\.js'`, 'm').test(page.text);
    expect(scripts.filter((name) => !isUsed(name))).toEqual([]);
  });

  it('shows what its programs print', () => {
    const cwd = join(folder, homeOf(page));
    const programs = Object.fromEntries(scripts.map((name) => [name, join(cwd, `${name}.js`)]));
    programs.argclass = join(root, 'dist/cli.js');
    const actual = page.text.replace(/(?<=^```console\n).*?(?=^```$)/gms, (block) => replay(block, programs, cwd));
    expect(actual).toBe(updated(join(root, path), actual, page.text));
  });
});
