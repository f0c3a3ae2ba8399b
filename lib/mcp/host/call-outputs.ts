import type { Writable } from 'node:stream';
import { ConsoleCapture } from '../../host/console-capture.js';
import { takeEnd } from '../../host/lasting-stream.js';
import { currentCall, type ToolHost } from './tool-host.js';

type Listener = (...parameters: unknown[]) => void;

/** What a running call writes to the process's streams is its output. All else goes to stderr, the server's log. */
export function divertOutputs(): void {
  const log = process.stderr.write.bind(process.stderr);
  for (const name of ['stdout', 'stderr'] as const) {
    const stream = process[name];
    stream.write = (...parameters: unknown[]) => {
      const call = currentCall();
      const target = call?.isRunning ? call.output[name] : undefined;
      Reflect.apply(target?.write ?? log, target, parameters);
      // Never false, since this stream would not say when another has drained.
      return true;
    };
    endByCall(stream);
  }
  // The console of Bun or Deno does not write through those streams.
  new ConsoleCapture(process.stdout, process.stderr, true);
}

/** A pipeline ends its target and waits to hear of that. Only its own call may hear, or another's would be cut short. */
function endByCall(stream: Writable): void {
  const owners = new WeakMap<object, ToolHost | undefined>();
  stream.setMaxListeners(0);
  stream.on('newListener', (_event, listener: Listener) => owners.set(listener, currentCall()));

  const finish = (): void => {
    const call = currentCall();
    const isOwn = (listener: object): boolean => owners.has(listener) && owners.get(listener) === call;
    for (const event of new Set(['finish', 'close', ...stream.eventNames()])) {
      for (const listener of stream.listeners(event).filter(isOwn) as Listener[]) {
        stream.off(event, listener);
        if (event === 'finish' || event === 'close') listener.call(stream);
      }
    }
  };
  stream.end = (...parameters: unknown[]) => takeEnd(stream, parameters, finish);
}
