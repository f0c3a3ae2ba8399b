import { Writable } from 'node:stream';
import { takeWrite } from '../../host/taken-write.js';

/** The text of an output, with its `end` apart if the middle was dropped. */
export interface Recording {
  readonly start: string;
  readonly end?: string;
}

/** A stream that keeps at most `limit` bytes: the first, and the last, where an error would be. */
export class BoundedRecorder extends Writable {
  readonly #half: number;
  readonly #start: Buffer[] = [];
  #end: Buffer[] = [];
  #endLength = 0;
  #length = 0;

  constructor(limit: number) {
    super();
    this.#half = limit / 2;
  }

  /** Like a process's own output, it can still be written to after a pipeline has ended it. */
  override write(...parameters: unknown[]): boolean {
    return takeWrite(parameters, (bytes) => this.#keep(bytes));
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.write(chunk, done);
  }

  get recording(): Recording {
    if (this.#length <= 2 * this.#half) return { start: Buffer.concat([...this.#start, ...this.#end]).toString() };
    return { start: Buffer.concat(this.#start).toString(), end: this.#lastBytes().toString() };
  }

  #keep(bytes: Buffer): void {
    const room = Math.max(0, this.#half - this.#length);
    this.#length += bytes.length;
    if (room) this.#start.push(bytes.subarray(0, room));
    if (bytes.length <= room) return;
    this.#end.push(bytes.subarray(room));
    this.#endLength += bytes.length - room;
    if (this.#endLength <= 2 * this.#half) return;
    this.#end = [this.#lastBytes()];
    this.#endLength = this.#half;
  }

  #lastBytes(): Buffer {
    return Buffer.concat(this.#end).subarray(-this.#half);
  }
}
