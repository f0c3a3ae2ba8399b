import { EventEmitter } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { CliError } from 'argclass';
import { inspecting } from '../inspection.js';
import { loadExport, type Wanted } from '../module.js';
import { basePrototypeOf, isCommander, type Commander } from './commander.js';

const PROGRAM: Wanted<Commander> = {
  noun: 'commander program',
  hint: 'Name the file that calls parse(), or one that exports the program: export default createProgram();',
  usualNames: ['default', 'program'],
  accepts: (value, isNamed): value is Commander => isCommander(value) && (isNamed || !Reflect.get(value, 'parent')),
};

/** How many milliseconds a module that exports no program has to reach `parse()` after it has loaded. */
const PATIENCE = 2000;

export interface Loaded {
  readonly program: Commander;
  /** The method at whose call the module was stopped, if it was. */
  readonly stoppedAt?: string;
}

/** Gives the program that a module exports. One that starts its program as it loads is stopped there instead. */
export async function loadCommander(module: string, cwd: string): Promise<Loaded> {
  const loaded = await exportedOrStopped(module, cwd);
  // Version 9 added this method.
  if ('optsWithGlobals' in loaded.program) return loaded;
  throw new CliError(`${module} uses a commander older than version 9`, { hint: 'Upgrade commander first.' });
}

async function exportedOrStopped(module: string, cwd: string): Promise<Loaded> {
  const { write } = process.stderr;
  let usesCommander = false;
  let stopped: Loaded | undefined;

  const stopping = (refuse: (call: string) => never): Promise<Loaded> =>
    new Promise((resolve, reject) => {
      // What stops a module inside a timer is thrown where nothing catches it.
      process.setUncaughtExceptionCaptureCallback(reject);
      onNewCommander((methods) => {
        usesCommander = true;
        for (const method of ['parse', 'parseAsync', 'help']) {
          methods[method] = function (this: Commander): Promise<never> {
            resolve((stopped ??= { program: this, stoppedAt: method }));
            // The module may catch what stops it, and report that as a failure of its own.
            process.stdout.write = process.stderr.write = () => true;
            // What follows the call expects values, so it must not run.
            return method === 'parseAsync' ? new Promise(() => {}) : refuse(`${method}()`);
          };
        }
      });
    });

  const exported = async (): Promise<Loaded> => {
    try {
      return { program: await loadExport(module, cwd, PROGRAM) };
    } catch (error) {
      if (usesCommander && !(error as Error).cause) await setTimeout(PATIENCE);
      throw error;
    }
  };

  try {
    const loaded = await inspecting(module, (refuse) => Promise.race([stopping(refuse), exported()]));
    return stopped ?? loaded;
  } catch (error) {
    if (stopped) return stopped;
    throw error;
  } finally {
    process.setUncaughtExceptionCaptureCallback(null);
    process.stderr.write = write;
  }
}

/**
 * Tells of each new command, with the object that has its methods. The author's commander may be anywhere, even inside a
 * bundle, but a command is always an `EventEmitter` whose constructor sets `commands`. Before version 5 it also sets
 * `_execs`, and the first command is made before its class has any methods.
 */
function onNewCommander(listener: (methods: Record<string, unknown>) => void): void {
  for (const key of ['commands', '_execs']) {
    Object.defineProperty(EventEmitter.prototype, key, {
      configurable: true,
      set(this: Record<string, unknown>, value: unknown) {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
        if (key === '_execs' ? Array.isArray(this.commands) : isCommander(this)) listener(basePrototypeOf(this));
      },
    });
  }
}
