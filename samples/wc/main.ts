#!/usr/bin/env node
import { createReadStream, fstatSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { Command, meta, option, positional, presets, runCli, settings, type Args } from 'argclass';
import { count, noCounts, type Counts } from './count.js';

/** In the order that wc prints them, whatever the order of the options. */
const COLUMNS = ['lines', 'words', 'chars', 'bytes', 'maxLineLength'] as const;
const REASONS: Record<string, string> = {
  ENOENT: 'No such file or directory',
  EISDIR: 'Is a directory',
  EACCES: 'Permission denied',
};

class Wc extends Command {
  static meta = meta({ name: 'wc', description: 'Count the lines, words and bytes of files.' });
  static settings = settings(presets.gnu);
  static files = positional
    .string()
    .list()
    .optional()
    .complete('file')
    .describe('What to read; "-" or none for standard input');
  static lines = option.flag().short('l').describe('Count newlines');
  static words = option.flag().short('w').describe('Count words');
  static chars = option.flag().short('m').describe('Count characters');
  static bytes = option.flag().short('c').describe('Count bytes');
  static maxLineLength = option.flag().short('L').describe('Measure the widest line');

  async run(args: Args<typeof Wc>): Promise<number> {
    const asked = COLUMNS.filter((column) => args[column]);
    const columns = asked.length ? asked : (['lines', 'words', 'bytes'] as const);
    const files = args.files.length ? args.files : ['-'];
    const width = files.length * columns.length === 1 ? 1 : this.widthFor(files);
    const print = (counts: Counts, name: string): void => {
      const cells = columns.map((column) => String(counts[column]).padStart(width));
      this.stdout.write(`${[...cells, ...(args.files.length ? [name] : [])].join(' ')}\n`);
    };

    const total = noCounts();
    let exitCode = 0;
    for (const file of files) {
      try {
        const counts = await count(file === '-' ? this.stdin : createReadStream(resolve(this.cwd, file)));
        print(counts, file);
        for (const column of COLUMNS) {
          total[column] =
            column === 'maxLineLength' ? Math.max(total[column], counts[column]) : total[column] + counts[column];
        }
      } catch (error) {
        const { code = '', message } = error as NodeJS.ErrnoException;
        this.stderr.write(`wc: ${file}: ${REASONS[code] ?? message}\n`);
        if (code === 'EISDIR') print(noCounts(), file);
        exitCode = 1;
      }
    }
    if (files.length > 1) print(total, 'total');
    return exitCode;
  }

  /** No count can exceed the files' joint size. A pipe has none, and gets seven digits. */
  widthFor(files: readonly string[]): number {
    const stats = files.flatMap((file): Stats[] => {
      try {
        return [file === '-' ? fstatSync(0) : statSync(resolve(this.cwd, file))];
      } catch {
        return [];
      }
    });
    const size = stats.reduce((sum, stat) => sum + (stat.isFile() ? stat.size : 0), 0);
    return Math.max(String(size).length, stats.every((stat) => stat.isFile()) ? 1 : 7);
  }
}

runCli(Wc);
