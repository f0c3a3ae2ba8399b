import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root } from '../../support/processes.js';
import { packed } from './packed.js';
import { devTool, must, tsc } from './tools.js';

/** The two kinds of project, as the `type` of their package.json. */
export const KINDS = ['module', 'commonjs'];

/** The files of a folder of spec/platforms, by name. */
export function filesOf(name) {
  const folder = join(root, 'spec/platforms', name);
  return Object.fromEntries(readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]));
}

/** A user's project with these files, before anything is installed. */
export const bareProject = (type, files = filesOf('program')) =>
  folderWith({ 'package.json': JSON.stringify({ name: 'ship', version: '1.2.3', type }), ...files });

/** The same, with the tarball installed. */
export function project(type, files) {
  const folder = bareProject(type, files);
  cpSync(packed().modules, join(folder, 'node_modules'), { recursive: true });
  return folder;
}

/** Puts a `.js` file beside each `.ts` file of a project. types.spec.ts is where the types are checked. */
export function compiled(folder) {
  const sources = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  const flags = '--noCheck --noResolve --lib es5 --target es2022 --module nodenext'.split(' ');
  must(process.execPath, [tsc, ...flags, ...sources], folder);
  return folder;
}

/** A project after `argclass build`, with its packages gone. */
export function builtProject(files) {
  const folder = project('module', files);
  symlinkSync(devTool('rolldown'), join(folder, 'node_modules/rolldown'));
  must(process.execPath, ['node_modules/argclass/dist/cli.js', 'build', 'main.ts'], folder);
  rmSync(join(folder, 'node_modules'), { recursive: true });
  return folder;
}

/** Makes something at its first use, so that a skipped test costs nothing. */
export function once(make) {
  let made;
  return () => (made ??= make());
}
