import type { Source } from '../../core/declare/source.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Parser } from '../../core/parse/parser.js';
import type { Waiting } from '../../core/parse/suspend.js';
import { readInitial } from '../../core/sources/initial.js';
import { supply } from '../../core/sources/supply.js';
import type { FileBudget } from '../../host/files/budget.js';
import type { Phrase } from '../../messages/phrase.js';
import { OptionFiles, type ConfigFile } from './file.js';
import { readKeys, type FileEntry, type FileValues } from './keys.js';

/** Reads config files into the chosen path of one parser. A user's mistake is reported there, and reading goes on. */
export class ConfigReader {
  /** The files that have been read, highest first. */
  readonly files: ConfigFile[] = [];
  /** Each key of those files, also of the commands and profiles that are not chosen. */
  readonly entries: FileEntry[] = [];
  readonly warnings: Phrase[] = [];
  /** The chosen profile, with the file whose key has chosen it, if one has. */
  profile: { readonly name: string; readonly file: ConfigFile | undefined } | undefined;
  /** What a higher file has set to `false` without giving it a value: a whole option, or some of its switches by key. */
  readonly #turnedOff = new Map<Slot, Set<unknown>>();

  constructor(
    readonly parser: Parser,
    readonly budget: FileBudget,
    readonly initial?: object,
  ) {}

  /** Reads the files of these `configFile()` options. A file ranks as the source that names it does. */
  async read(options: readonly Slot[], sourceOrder: readonly Source['kind'][]): Promise<void> {
    const { parser } = this;
    // `initial` may name the file to read, so that part of it comes first.
    readInitial(parser, this.initial, (slot) => options.includes(slot));
    await parser.binder.drainAll();
    // The line and a call are above all sources in the order, and a found or default file is below them.
    const rankOf = ({ last }: Slot): number =>
      last ? sourceOrder.indexOf(last.source?.kind ?? 'argv') : sourceOrder.length;
    const [chooser] = parser.scope.slotsWith('setsProfile');
    // A file can choose the profile, so under that option no value is supplied until all files are read.
    const accept = (file: ConfigFile): Waiting => {
      this.files.push(file);
      return chooser ? parser.binder.drainAll() : this.supply(readKeys(parser, file, file, this));
    };
    const all = options
      .filter(({ last }) => last?.form !== 'negated')
      // Within a rank, the innermost command's file is first, and within a command that of the later field.
      .reverse()
      .sort((one, other) => rankOf(one) - rankOf(other))
      .map((slot) => new OptionFiles(parser, slot, this.budget, this.warnings, accept));
    const knownProblems = parser.problems.length;
    for (const files of all) await files.readMain();
    for (const files of all) await files.readLayers();
    if (chooser)
      await (await import('./profiles.js')).supplyWithProfiles(this, chooser, parser.problems.length > knownProblems);
  }

  /** Gives a file's values to the arguments that have none yet. */
  supply({ found, offs }: FileValues): Waiting {
    const turnedOff = this.#turnedOff;
    for (const [slot, { source, rows, isUsers }] of found) {
      const off = turnedOff.get(slot);
      if (!off?.has(undefined) && !off?.has(rows[0]?.values[0])) supply(this.parser, slot, source, rows, isUsers);
    }
    for (const { item, switchKey } of offs) turnedOff.set(item, (turnedOff.get(item) ?? new Set()).add(switchKey));
    return this.parser.binder.drainAll();
  }
}
