import { EventEmitter } from 'node:events';
import { CliError } from 'argclass';
import { basePrototypeOf, isCommander, type Commander } from '../import/commander.js';
import { fail } from './reply.js';

/** The module's use of commander. The converter sets `onParse` to read the program, where the other jobs refuse it. */
export const commanderUse: { isLoaded: boolean; onParse?: (program: Commander, method: string) => never } = {
  isLoaded: false,
};

/** Ends the process with an error as soon as a module starts a program of argclass or commander, or exits. */
export function stopAtParse(module: string): void {
  const refuse = (deed: string, advice: string): never => {
    const hint = `Name a module that only exports the program, and ${advice} from another file.`;
    return fail(module, new CliError(`${module} ${deed} as it loads`, { hint }));
  };
  const refuseStart = (): never => refuse('starts a program', 'start it');

  process.exit = () => refuse('calls process.exit', 'call process.exit');
  // Every entry point makes a `Run`, which calls this function.
  Reflect.set(globalThis, Symbol.for('argclass.beforeParse'), refuseStart);
  onOlderStart(refuseStart);
  onNewCommander((methods) => {
    commanderUse.isLoaded = true;
    for (const method of ['parse', 'parseAsync', 'help']) {
      methods[method] = function (this: Commander): never {
        return (commanderUse.onParse ?? refuseStart)(this, method);
      };
    }
  });
}

/**
 * A copy of argclass from before 0.4 does not tell of a parse. Its `runCli` first asks whether a shell wants
 * completions. From 0.2 on, every entry point makes its commands through a function under a registered symbol.
 */
function onOlderStart(listener: () => never): void {
  process.env = new Proxy(process.env, {
    get: (env, name) => (name === 'ARGCLASS_COMPLETION' ? listener() : Reflect.get(env, name)),
    set: (env, name, value) => Reflect.set(env, name, value),
  });

  const { defineProperty } = Object;
  Object.defineProperty = (target, key, property) => {
    if (key === Symbol.for('argclass.origin')) {
      const internals = property.value as { instantiate(type: unknown, place: { invocation: object }): unknown };
      const { instantiate } = internals;
      // `verify` makes commands too, but without a run that has a name.
      internals.instantiate = (type, place) =>
        'programName' in place.invocation ? listener() : instantiate(type, place);
    }
    return defineProperty(target, key, property);
  };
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
