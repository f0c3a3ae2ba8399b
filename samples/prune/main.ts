#!/usr/bin/env node
import { readdirSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  atLeastOne,
  check,
  Command,
  meta,
  option,
  presets,
  requires,
  runCli,
  settings,
  subcommands,
  type Args,
} from 'argclass';
import { stylesFor } from 'argclass/ansi';
import { byteSize, date, directory, duration, integerIn } from 'argclass/kinds';
import { confirm } from 'argclass/prompts';

class List extends Command {
  static meta = meta({ summary: 'Show the files that are due' });

  run(): void {
    const { cyan } = stylesFor(this, 'stdout');
    for (const { path, size } of dueFiles(this)) this.stdout.write(`${cyan(String(size).padStart(8))}  ${path}\n`);
  }
}

class Remove extends Command {
  static meta = meta({ summary: 'Delete the files that are due' });
  static limit = option.custom(integerIn(1, 1000)).describe('Delete at most this many, oldest first');
  static yes = option.flag().short('y').commandLineOnly().userOnly().describe('Do not ask first');

  async run({ limit, yes }: Args<typeof Remove>): Promise<number> {
    const files = dueFiles(this).slice(0, limit);
    if (files.length > 0 && !yes) {
      const question = files.length === 1 ? `Delete ${files[0].path}?` : `Delete ${files.length} files?`;
      if (!(await confirm(this, question, { hint: 'Pass --yes to go ahead.' }))) return 1;
    }
    for (const { path } of files) {
      rmSync(resolve(this.cwd, path));
      this.stdout.write(`Removed ${path}\n`);
    }
    return 0;
  }
}

class Prune extends Command {
  static meta = meta({ name: 'prune', version: '1.0.0', description: 'Clear old or large files out of a directory.' });
  static settings = settings(presets.gnu);
  static showVersion = option.version().short('V');
  static config = option.configFile({ find: ['.prunerc.json', 'package.json'], key: 'prune' }).negatable();
  static color = option.color();
  static dir = option
    .custom(directory({ mustExist: true }))
    .short('C')
    .required()
    .describe('Where the files are');

  static olderThan = option.custom(duration()).describe('Unchanged for this long');
  static asOf = option.custom(date()).describe('Count ages from this moment');
  static minSize = option.custom(byteSize()).describe('At least this large');
  static maxSize = option.custom(byteSize()).describe('At most this large');

  static someFilter = atLeastOne(this.olderThan, this.minSize);
  static ages = requires(this.asOf, this.olderThan);
  static sizes = check(
    [this.minSize, this.maxSize],
    (min = 0, max = Infinity) => min <= max || '--min-size is above --max-size',
  );

  static command = subcommands({ List, Remove }).required();
}

function dueFiles(command: Command): { path: string; size: number }[] {
  const { dir, olderThan, asOf = new Date(), minSize = 0, maxSize = Infinity } = command.argsOf(Prune);
  const latest = olderThan === undefined ? Infinity : asOf.getTime() - olderThan;
  return readdirSync(resolve(command.cwd, dir), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => {
      const { size, mtimeMs } = statSync(resolve(command.cwd, dir, name));
      return { path: join(dir, name), size, mtimeMs };
    })
    .filter(({ size, mtimeMs }) => mtimeMs <= latest && size >= minSize && size <= maxSize)
    .sort((a, b) => a.mtimeMs - b.mtimeMs);
}

runCli(Prune);
