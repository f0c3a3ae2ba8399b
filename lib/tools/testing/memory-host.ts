import { Readable, Writable } from 'node:stream';
import type { Input } from '../../core/declare/config.js';
import { captureConsole } from '../../host/console-capture.js';
import { keepOpen } from '../../host/lasting-stream.js';
import { ProcessHost, type HostSettings } from '../../host/process-host.js';

export interface MemorySettings extends Pick<HostSettings, 'env' | 'cwd' | 'signal'> {
  readonly stdin?: string | Uint8Array | Input;
  readonly confirm?: boolean | undefined;
  readonly terminal?: boolean | undefined;
}

/** A host whose streams and environment are in memory. Only its directory and its name are the process's. */
export class MemoryHost extends ProcessHost {
  readonly output: { readonly stdout: Recorder; readonly stderr: Recorder };
  readonly items: unknown[] = [];
  readonly isAbortCtrlC = true;
  readonly confirmation: boolean | undefined;

  constructor({ stdin: input = '', env = {}, cwd, signal, confirm, terminal }: MemorySettings = {}) {
    const isContent = typeof input === 'string' || ArrayBuffer.isView(input);
    const stdin = isContent ? Readable.from([Buffer.from(input)], { objectMode: false }) : input;
    const recorder = (): Recorder => Object.assign(keepOpen(new Recorder()), terminal && { isTTY: true });
    const output = { stdout: recorder(), stderr: recorder() };
    super({ env, cwd, signal, stdin, ...output });
    this.output = output;
    this.confirmation = confirm;
  }

  noteItem(item: unknown): void {
    this.items.push(item);
  }

  /** Records what `work` prints with `console` too. */
  capture<T>(work: () => Promise<T>): Promise<T> {
    return captureConsole(this.output.stdout, this.output.stderr, work);
  }
}

/** A real stream, so that a command can pipe into it. */
class Recorder extends Writable {
  readonly #chunks: Buffer[] = [];

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.#chunks.push(Buffer.from(chunk));
    done();
  }

  get text(): string {
    return Buffer.concat(this.#chunks).toString();
  }
}
