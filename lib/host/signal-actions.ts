import { SIGNALS } from '../core/declare/exit-code.js';
import { lacksPermission } from './permissions.js';

/** Whether the process can end itself with a signal. Process 1 cannot, and Deno would stop to ask the user. */
export function canRaise(): boolean {
  if (lacksPermission({ name: 'run' })) return false;
  return process.platform !== 'win32' && process.pid !== 1;
}

let patchedEmit: unknown;
let isEmitting = false;

/**
 * Raises a signal if the process exits with that signal's code, since only the signal stops a shell's script. The signal
 * waits for every listener of `exit`, and for libraries such as signal-exit, which act once `emit` has returned. A
 * library may also put an earlier `emit` back, so a run calls this function again at its end.
 */
export function raiseAtExit(exitCode: number): void {
  const signal = Object.entries(SIGNALS).find(([, code]) => code === exitCode)?.[0];
  if (!signal || process.emit === patchedEmit || !canRaise()) return;
  const raise = (code: unknown): void => {
    if (isEmitting || Number(process.exitCode ?? code) !== exitCode) return;
    // Node resets the terminal only at an ordinary exit.
    if (process.getBuiltinModule('node:tty').isatty(0) && process.stdin.isRaw) process.stdin.setRawMode(false);
    process.removeAllListeners(signal).kill(process.pid, signal);
  };
  const { emit } = process;
  process.emit = patchedEmit = ((...parameters: unknown[]) => {
    if (parameters[0] !== 'exit' || isEmitting) return Reflect.apply(emit, process, parameters);
    isEmitting = true;
    const result: unknown = Reflect.apply(emit, process, parameters);
    isEmitting = false;
    raise(parameters[1]);
    return result;
  }) as typeof emit;
  // For a runtime that calls the listeners directly.
  process.once('exit', raise);
}

let hasDefaultActions = false;

/**
 * The system gives process 1 no default action for a signal. A listener that exits takes its place, but only while
 * the signal has no other listener, since libraries such as signal-exit count them.
 */
export function supplyDefaultActions(): void {
  if (hasDefaultActions) return;
  hasDefaultActions = true;
  for (const [signal, exitCode] of Object.entries(SIGNALS)) {
    const exit = (): never => process.exit(exitCode);
    const update = (): void => {
      const count = process.listenerCount(signal);
      if (!count) process.on(signal, exit);
      else if (count > 1) process.off(signal, exit);
    };
    // Node announces a listener before it adds it.
    process.on('newListener', (event) => event === signal && process.nextTick(update)).on('removeListener', update);
    update();
  }
}
