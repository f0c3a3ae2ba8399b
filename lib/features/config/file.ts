import { basename } from 'node:path';
import type { ConfigFileSettings } from '../../core/declare/descriptor-types.js';
import { defaultOf } from '../../core/model/defaults.js';
import type { Slot } from '../../core/parse/frame.js';
import type { Reading } from '../../core/parse/reading.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import { supply } from '../../core/sources/supply.js';
import type { FileBudget } from '../../host/files/budget.js';
import { pathFrom, withHome } from '../../host/files/paths.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { isModule, loadSettings, PACKAGE, STDIN, type Settings } from './formats.js';
import { supplyConfig, type TurnedOff } from './keys.js';
import { layersOf, obstacleTo, search, type Candidate } from './search.js';
import { checkSettings } from './settings.js';
import { distrustOf } from './trust.js';

/** How a file came to be tried. `default` also stands for `initial`, and `layer` is a file of `user`. */
type Route = 'named' | 'search' | 'default' | 'layer';

/** The files of one `configFile()` option. The first that is read sets the option to its path. */
export class OptionFiles {
  readonly warnings: Phrase[] = [];
  readonly #reading: Reading;
  readonly #slot: Slot;
  readonly #budget: FileBudget;
  readonly #settings: ConfigFileSettings;
  /** The paths that have been read, since two layers may be one file. */
  readonly #read = new Set<string>();
  readonly #turnedOff: TurnedOff = new Map();

  constructor(reading: Reading, slot: Slot, budget: FileBudget) {
    checkSettings(slot.argument);
    this.#reading = reading;
    this.#slot = slot;
    this.#budget = budget;
    this.#settings = slot.argument.spec.configFile ?? {};
  }

  /** Reads the file that is named, found or the default. */
  async readMain(): Promise<void> {
    const { last, value: given, argument } = this.#slot;
    this.#slot.value = undefined;
    if (last) {
      if (typeof given === 'string' && !last.refused)
        await this.read(given, last.source?.kind === 'initial' ? 'default' : 'named');
      return;
    }
    const { find = [] } = this.#settings;
    if (find.length && (await this.readFirst(search(find, this.#reading.surroundings), 'search'))) return;
    const fallback = defaultOf(argument.spec, true);
    if (typeof fallback === 'string') await this.read(fallback, 'default');
  }

  /** The files below the user's and the system's config directories, highest first. */
  layers(): Candidate[][] {
    const { user } = this.#settings;
    return user === undefined ? [] : layersOf([user].flat(), this.#reading.surroundings);
  }

  /** Reads the first file that is not passed over, and says whether there was one. */
  async readFirst(candidates: Iterable<Candidate>, route: Route): Promise<boolean> {
    let lastObstacle: unknown;
    for (const { path, obstacle } of candidates) {
      if (!obstacle && (await this.read(path, route))) return true;
      // One closed directory hides all of a layer's names.
      if (obstacle && (route !== 'layer' || !lastObstacle)) this.#warn(path, (lastObstacle = obstacle));
    }
    return false;
  }

  #warn(file: string, reason: Phrase | string): void {
    this.warnings.push(phrase('cannotReadConfigFile', { file: quote(file), variable: undefined, reason }));
  }

  /** Queues a file's values, or reports why it cannot. Gives `false` if the file is passed over. */
  async read(typed: string, route: Route): Promise<boolean> {
    const reading = this.#reading;
    const slot = this.#slot;
    const name = withHome(typed, reading.surroundings.env);
    const file = name === STDIN ? '<stdin>' : (name ?? typed);
    const path = name === STDIN ? name : name && pathFrom(name, reading.surroundings);
    try {
      if (name === undefined) throw new FileRefusal(phrase('noHomeDirectory'), undefined, true);
      if (!name) throw new FileRefusal(phrase('fileNameEmpty'));
      if (!path) throw new FileRefusal(phrase('noWorkingDirectory'), undefined, true);
      if (this.#read.has(path)) return true;
      if (route === 'search' && !(await this.#isTrusted(path))) return false;
      const settings = await this.#load(path, this.#budget);
      this.warnings.push(...supplyConfig(reading, slot, file, settings, this.#turnedOff));
      // Only an occurrence meets a requirement.
      if (slot.argument.required) supply(reading, slot, { kind: 'default' }, [{ values: [name] }]);
      slot.value ??= name;
      this.#read.add(path);
    } catch (error) {
      if (!(error instanceof FileRefusal)) throw error;
      if (error.isMissing && route !== 'named') {
        const obstacle = route === 'default' && path && obstacleTo(path);
        if (obstacle) this.#warn(file, obstacle);
        return false;
      }
      this.#refuse(file, error, route);
    }
    return true;
  }

  #load(path: string, budget: FileBudget): Promise<Settings> {
    return loadSettings(path, this.#settings, this.#reading, budget);
  }

  /** Throws for a stranger's file, unless it is a `package.json` that is not meant for this program. */
  async #isTrusted(path: string): Promise<boolean> {
    const distrust = distrustOf(path, isModule(path, this.#settings), pathFrom('.', this.#reading.surroundings));
    if (!distrust) return true;
    if (basename(path) === PACKAGE && !(await this.#load(path, { bytesRead: 0 }).catch(() => false))) return false;
    throw distrust;
  }

  #refuse(file: string, { reason, hint }: FileRefusal, route: Route): void {
    const last = route === 'layer' ? undefined : this.#slot.last;
    const variable = last?.source?.kind === 'env' ? last.source.name : undefined;
    const message = phrase('cannotReadConfigFile', { file: quote(file), variable, reason });
    // The XDG specification says to skip a file that the user may not open.
    if (route === 'layer' && typeof reason === 'object' && reason.key === 'fileForbidden') this.warnings.push(message);
    else {
      const index = last && !last.source ? wordIndexOf(last, 0) : undefined;
      this.#reading.report({ code: 'config-file', message, hint, index });
    }
  }
}
