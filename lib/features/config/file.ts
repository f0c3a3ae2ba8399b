import { basename } from 'node:path';
import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';
import { defaultOf } from '../../core/model/defaults.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Reading } from '../../core/parse/reading.js';
import type { Waiting } from '../../core/parse/suspend.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import { supply } from '../../core/sources/supply.js';
import type { FileBudget } from '../../host/files/budget.js';
import { hasFixedPlace, pathFrom, withHome } from '../../host/files/paths.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { isModule, loadSettings, STDIN, type FileContent } from './formats.js';
import { layersOf, obstacleTo, search, type CandidateFile } from './search.js';
import { checkSettings, findEntriesOf, PACKAGE, type FindEntry } from './settings.js';
import { distrustOf } from './trust.js';

/** How a file came to be tried. `default` also stands for `initial`, and `layer` is a file of `user`. */
type Route = 'named' | 'search' | 'default' | 'layer';

/** A config file that has been read. */
export interface ConfigFile extends FileContent {
  /** What messages and `sourceOf` call the file. */
  readonly name: string;
  /** Absolute, or `-` for stdin. */
  readonly path: string;
  /** The `configFile()` option that has led to the file. */
  readonly option: Slot;
  /** Whether the user has named the file, or it has a fixed place. Any other file may have come with a project. */
  readonly isUsers: () => boolean;
}

/** Finds and loads the files of one `configFile()` option. The first that is read sets the option to its path. */
export class OptionFiles {
  readonly #reading: Reading;
  readonly #slot: Slot;
  readonly #budget: FileBudget;
  readonly #warnings: Phrase[];
  readonly #accept: (file: ConfigFile) => Waiting;
  readonly #settings: ConfigFileSettings;
  readonly #find: readonly FindEntry[];
  /** The paths that have been read, since two layers may be one file. */
  readonly #paths = new Set<string>();

  constructor(
    reading: Reading,
    slot: Slot,
    budget: FileBudget,
    warnings: Phrase[],
    accept: (file: ConfigFile) => Waiting,
  ) {
    checkSettings(slot.argument);
    this.#reading = reading;
    this.#slot = slot;
    this.#budget = budget;
    this.#warnings = warnings;
    this.#accept = accept;
    this.#settings = slot.argument.spec.configFile ?? {};
    this.#find = findEntriesOf(this.#settings);
  }

  /** Reads the file that is named, found or the default. */
  async readMain(): Promise<void> {
    const { last, value: given, argument } = this.#slot;
    this.#slot.value = undefined;
    if (last) {
      if (typeof given === 'string' && !last.refused)
        await this.#read(given, last.source?.kind === 'initial' ? 'default' : 'named', this.#tableFor(given));
      return;
    }
    const found = this.#find.length ? search(this.#find, this.#settings.stopAt, this.#reading.surroundings) : [];
    if (await this.#readFirst(found, 'search')) return;
    const fallback = defaultOf(argument.spec, true);
    if (typeof fallback === 'string') await this.#read(fallback, 'default', this.#tableFor(fallback));
  }

  /** Reads a file from the user's config directory, and one from each of the system's. */
  async readLayers(): Promise<void> {
    for (const candidates of layersOf(this.#settings, this.#reading.surroundings))
      await this.#readFirst(candidates, 'layer');
  }

  /** A file that is named, or is the default, has the table that `find` gives for a file of its name. */
  #tableFor(path: string): readonly string[] | undefined {
    return this.#find.find(({ name }) => basename(name) === basename(path))?.key;
  }

  /** Reads the first file that is not passed over, and says whether there was one. */
  async #readFirst(candidates: Iterable<CandidateFile>, route: Route): Promise<boolean> {
    let hasWarned = false;
    for (const { path, key, obstacle } of candidates) {
      if (!obstacle && (await this.#read(path, route, key))) return true;
      // One closed directory hides all of a layer's names.
      if (obstacle && !(hasWarned && route === 'layer')) this.#warn(path, obstacle);
      hasWarned ||= !!obstacle;
    }
    return false;
  }

  /** Loads a file and hands it on, or reports why it cannot. Gives `false` if the file is passed over. */
  async #read(typed: string, route: Route, table: readonly string[] | undefined): Promise<boolean> {
    const reading = this.#reading;
    const option = this.#slot;
    const name = withHome(typed, reading.surroundings.env);
    const shown = name === STDIN ? '<stdin>' : (name ?? typed);
    const path = name === STDIN ? name : name && pathFrom(name, reading.surroundings);
    const load = (file: string, budget: FileBudget): Promise<FileContent> =>
      loadSettings(file, this.#settings, reading, budget, table);
    try {
      if (name === undefined) throw new FileRefusal(phrase('noHomeDirectory'), undefined, true);
      if (!name) throw new FileRefusal(phrase('fileNameEmpty'));
      if (!path) throw new FileRefusal(phrase('noWorkingDirectory'), undefined, true);
      if (this.#paths.has(path)) return true;
      const distrust =
        route === 'search' && distrustOf(path, isModule(path, this.#settings), pathFrom('.', reading.surroundings));
      // A stranger's `package.json` is harmless to parse, and is passed over if it is not meant for this program.
      if (distrust && basename(path) === PACKAGE && !(await load(path, { bytesRead: 0 }).catch(() => false)))
        return false;
      if (distrust) throw distrust;

      const settings = await load(path, this.#budget);
      this.#paths.add(path);
      // Only an occurrence meets a requirement.
      if (option.argument.required) supply(reading, option, { kind: 'default' }, [{ values: [name] }]);
      option.value ??= name;
      let isUsers: boolean | undefined;
      await this.#accept({
        ...settings,
        name: shown,
        path,
        option,
        isUsers: () => (isUsers ??= route === 'named' || route === 'layer' || this.#isAtFixedPlace(typed, path, route)),
      });
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      if (error.isMissing && route !== 'named') {
        const obstacle = route === 'default' && path && obstacleTo(path);
        if (obstacle) this.#warn(shown, obstacle);
        return false;
      }
      this.#refuse(shown, error, route);
    }
    return true;
  }

  /** Goes by the path, since the search upwards also meets such files as `~/.apprc`, under a relative name. */
  #isAtFixedPlace(typed: string, path: string, route: Route): boolean {
    if (route === 'default' && hasFixedPlace(typed)) return true;
    const { surroundings } = this.#reading;
    const fallback = defaultOf(this.#slot.argument.spec, true);
    const names = [...this.#find.map(({ name }) => name), ...(typeof fallback === 'string' ? [fallback] : [])];
    const fixed = names.filter(hasFixedPlace).flatMap((name) => withHome(name, surroundings.env) ?? []);
    const layers = layersOf(this.#settings, surroundings).flat();
    return fixed.some((name) => pathFrom(name, surroundings) === path) || layers.some((layer) => layer.path === path);
  }

  #warn(file: string, reason: Phrase | string): void {
    this.#warnings.push(phrase('cannotReadConfigFile', { file: quote(file), variable: undefined, reason }));
  }

  #refuse(file: string, { reason, hint }: FileRefusal, route: Route): void {
    // The XDG specification says to skip a file that the user may not open.
    if (route === 'layer' && typeof reason === 'object' && reason.key === 'fileForbidden')
      return this.#warn(file, reason);
    const last = route === 'layer' ? undefined : this.#slot.last;
    const variable = last?.source?.kind === 'env' ? last.source.name : undefined;
    const message = phrase('cannotReadConfigFile', { file: quote(file), variable, reason });
    const index = last && !last.source ? wordIndexOf(last, 0) : undefined;
    this.#reading.report({ code: 'config-file', message, hint, index });
  }
}
