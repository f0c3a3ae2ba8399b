// A terminal in raw mode turns no key into a signal, so whoever reads the keys sends it.
import type { Input } from '../core/declare/config.js';
import { canRaise } from './signal-actions.js';
import type { Host } from './host.js';

/** The device number of `/dev/tty` on Linux. */
const OWN_TERMINAL = 0x500;

/** Whether keys from this input stand for signals. Keys from a stream that only imitates a terminal do not. */
export function sendsSignals(input: Input): boolean {
  const { ReadStream } = process.getBuiltinModule('node:tty');
  return (input instanceof ReadStream || (input as { fd?: unknown }).fd === 0) && canRaise();
}

/** Signals the whole job, as its terminal would. A shell script stops only if it gets the signal too. */
export function signalJob(input: Input, signal: NodeJS.Signals): void {
  try {
    process.kill(isControlling(input) ? 0 : process.pid, signal);
  } catch {
    // Bun and Deno may refuse to signal a group.
    process.kill(process.pid, signal);
  }
}

/** Does what Ctrl-C does outside a question, if the run is all of the process. */
export function pressCtrlC(host: Host): void {
  if (!host.interrupt || !sendsSignals(host.stdin)) return;
  host.interrupt();
  signalJob(host.stdin, 'SIGINT');
}

/** Whether the input is the terminal of this process's session. No other terminal may signal the process's group. */
function isControlling(input: Input): boolean {
  const { closeSync, fstatSync, openSync, readFileSync } = process.getBuiltinModule('node:fs');
  try {
    closeSync(openSync('/dev/tty', 'r'));
    const { fd } = input as { fd?: number };
    if (process.platform !== 'linux' || fd === undefined) return true;
    // After the name come the state, the parent, the group, the session and the terminal.
    const terminal = readFileSync('/proc/self/stat', 'latin1').split(') ').at(-1)?.split(' ')[4];
    return [Number(terminal), OWN_TERMINAL].includes(fstatSync(fd).rdev);
  } catch {
    return false;
  }
}
