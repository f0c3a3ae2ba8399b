import { syncBuiltinESMExports } from 'node:module';
import { Readable, Writable } from 'node:stream';
import type { Output } from '../../core/declare/config.js';
import { safeExitCode } from '../../core/declare/exit-code.js';
import type { Host } from '../../host/host.js';
import { divertOutputs } from './call-outputs.js';
import { relayProtocol, type Wire } from './protocol-relay.js';
import { currentCall, emptyInput } from './tool-host.js';

/** Node turns an unhandled rejection into an uncaught exception, but Bun does not. */
const UNCAUGHT = ['uncaughtException', 'unhandledRejection'];

/** The protocol's streams, and what else a server needs of the process. */
export interface Channel extends Wire {
  /** The `process.exitCode` that a command has set since this was last called. */
  takeExitCode(): number;
}

/** Unwinds the code that has called `process.exit()`. By its name, `onError` does not take it for a failure. */
class CallExited extends Error {
  override readonly name = 'AbortError';
}

/**
 * Takes a host's stdin and stdout for the protocol. If they are the process's, whatever else would use them, or would end
 * the process, is led to the call that it belongs to. `report` gets the uncaught errors that belong to no running call.
 */
export async function openChannel(host: Host, report: (error: unknown) => void): Promise<Channel> {
  if (host.stdout !== process.stdout) return { ...wireOf(host.stdin, host.stdout), takeExitCode: () => 0 };
  const isOwnInput = host.stdin === process.stdin;
  const write = process.stdout.write.bind(process.stdout);
  // For good, since stdout is the protocol's until the process ends.
  divertOutputs();
  // What an import has printed may lack its line break. Not always, since a client takes an empty line for a fault.
  if (process.stdout.bytesWritten) await new Promise((resolve) => write('\n', resolve));
  const wire = (isOwnInput && (await relayProtocol())) || wireOf(host.stdin, { write });

  const nothing = emptyInput();
  Object.defineProperty(process, 'stdin', { get: () => currentCall()?.stdin ?? nothing });
  const { exit } = process;
  process.exit = (...parameters) => {
    const call = currentCall();
    // To Node, an `undefined` that is passed is a code of 0.
    if (!call) return exit.apply(process, parameters);
    const earlier = takeExitCode();
    call.exit(safeExitCode(Number(parameters[0] ?? earlier)));
    throw new CallExited('process.exit() has ended this call');
  };
  syncBuiltinESMExports();

  const onUncaught = (error: unknown): void => {
    if (!(error instanceof CallExited)) (currentCall()?.onStrayError ?? report)(error);
  };
  for (const event of UNCAUGHT) process.on(event, onUncaught);
  const close = (): Promise<void> =>
    wire.close().finally(() => UNCAUGHT.forEach((event) => process.off(event, onUncaught)));
  return { ...wire, close, takeExitCode };
}

function takeExitCode(): number {
  const exitCode = safeExitCode(Number(process.exitCode ?? 0));
  process.exitCode = 0;
  return exitCode;
}

function wireOf(source: Host['stdin'], target: Output): Wire {
  const input = Readable.from(source, { objectMode: false });
  const output = new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done) {
      target.write(text);
      done();
    },
  });
  return { input, output, close: async () => void input.destroy() };
}
