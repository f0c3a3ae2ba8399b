import type { Writable } from 'node:stream';
import { ConsoleCapture, currentCaptures } from '../../host/console-capture.js';
import type { Host } from '../../host/host.js';
import { takeEnd } from '../../host/lasting-stream.js';
import { OwnedProcess } from '../../host/owned-process.js';
import { takeWrite } from '../../host/taken-write.js';

type Write = (bytes: Buffer) => void;

/** What takes the place of `process.stdout.write` for the code that a capture applies to. */
const writers = new Map<ConsoleCapture, Write>();
/** The capture whose own run is writing its JSON. */
let bypassed: ConsoleCapture | undefined;
let restore: () => void;

/**
 * Keeps what `console` and `process.stdout.write` are given off a host's stdout. That is held until `commit` sends it
 * to stderr, or `end` lets it go where it was meant to.
 */
export class StdoutDiversion {
  /** Whether the run is all of the process, and so the diversion is too. */
  readonly isWhole: boolean;
  readonly #host: Host;
  readonly #capture: ConsoleCapture;
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #held: { readonly text: string; release(): void }[] | undefined = [];
  #stopListening: (() => void) | undefined;

  constructor(host: Host) {
    const isReal = host.stdout === process.stdout;
    this.#host = host;
    this.isWhole = isReal && host instanceof OwnedProcess;
    // A console ends each piece with a line break.
    const log = (text: string): void => this.#take(text, () => console.log('%s', text.slice(0, -1)));
    this.#capture = new ConsoleCapture({ write: log }, host.stderr, this.isWhole);
    if (!isReal) return;
    if (!writers.size) restore = replaceMethods();
    writers.set(this.#capture, (bytes) => {
      this.#take((this.#decoder ??= new TextDecoder()).decode(bytes, { stream: true }), () =>
        process.stdout.write(bytes),
      );
    });
  }

  /** Diverts `work`, and all that it starts. */
  within<T>(work: () => T): T {
    return this.#capture.within(work);
  }

  commit(): void {
    for (const { text } of this.#held ?? []) this.#host.stderr.write(text);
    this.#held = undefined;
  }

  /** Writes to the host's stdout after all, and gives what its `write` does. */
  write(text: string): unknown {
    bypassed = this.#capture;
    try {
      return this.#host.stdout.write(text);
    } finally {
      bypassed = undefined;
    }
  }

  /** Calls the listener with the exit code if the process ends before the diversion does. */
  onExit(listener: (exitCode: number) => void): void {
    const call = (exitCode: number): void => listener(Number(process.exitCode ?? exitCode));
    process.once('exit', call);
    this.#stopListening = () => process.off('exit', call);
  }

  /** The exit code that a command has given the process itself. */
  get exitCode(): number {
    return this.isWhole ? Number(process.exitCode ?? 0) : 0;
  }

  /** Leaves the process as it was. */
  end(): void {
    this.#capture.end();
    this.#stopListening?.();
    if (writers.delete(this.#capture) && !writers.size) restore();
    for (const { release } of this.#held?.splice(0) ?? []) release();
  }

  #take(text: string, release: () => void): void {
    if (this.#held) this.#held.push({ text, release });
    else this.#host.stderr.write(text);
  }
}

function currentWriter(): Write | undefined {
  return writers.get(currentCaptures().findLast((one) => one !== bypassed && writers.has(one)) as ConsoleCapture);
}

function replaceMethods(): () => void {
  const restorers = [replaceWrite(), keepOpen(process.stdout), keepOpen(process.stderr)];
  return () => restorers.forEach((restoreOne) => restoreOne());
}

function replaceWrite(): () => void {
  const { stdout } = process;
  const { write } = stdout;
  let isWriting = false;
  return replace(stdout, 'write', (...parameters) => {
    // An embedder's stderr may itself lead to stdout.
    const writer = !isWriting && currentWriter();
    if (!writer) return Reflect.apply(write, stdout, parameters);
    isWriting = true;
    try {
      return takeWrite(parameters, writer);
    } finally {
      isWriting = false;
    }
  });
}

/** A pipeline ends its target, but the document or the errors have yet to be written. So the stream only seems to end. */
function keepOpen(stream: Writable): () => void {
  const { end } = stream;
  return replace(stream, 'end', (...parameters) => {
    return currentWriter() ? takeEnd(stream, parameters) : Reflect.apply(end, stream, parameters);
  });
}

/** Gives the function that puts the method back, unless other code has replaced it since. */
function replace(stream: Writable, name: 'write' | 'end', method: (...parameters: unknown[]) => unknown): () => void {
  const before = stream[name];
  const wasOwn = Object.hasOwn(stream, name);
  Reflect.set(stream, name, method);
  return () => {
    if (stream[name] !== method) return;
    if (wasOwn) Reflect.set(stream, name, before);
    else Reflect.deleteProperty(stream, name);
  };
}
