import type { Writable } from 'node:stream';
import { placeOf, type Command, type CommandClass } from '../core/declare/command.js';
import type { Input, Output } from '../core/declare/config.js';

/** `NodeJS.WritableStream` where Node's types are installed. */
export type OutputStream = Input extends { unpipe(destination?: infer Stream): unknown } ? Stream & {} : Output;

/**
 * A Node stream that writes to a command's `stdout` or `stderr`. To end or destroy it leaves that output open, so
 * take a new one for each pipeline.
 *
 * @example
 * await pipeline(createReadStream(path), streamFor(this, 'stdout'));
 */
export function streamFor(command: InstanceType<CommandClass>, name: 'stdout' | 'stderr'): OutputStream {
  if (name !== 'stdout' && name !== 'stderr') throw new TypeError("streamFor() needs 'stdout' or 'stderr'");
  const { invocation } = placeOf(command as Command);
  const output = name === 'stdout' ? invocation.stdout : invocation.host.stderr;
  const { Writable } = process.getBuiltinModule('node:stream');
  if (output instanceof Writable) {
    return new Writable({ write: (bytes, _, done) => void (output as Writable).write(bytes, done) });
  }

  // Any other output takes text, and a character may be cut in two between chunks.
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const pass = (text: string, done: () => void): void => {
    if (text) output.write(text);
    done();
  };
  return new Writable({
    write: (bytes: Uint8Array, _, done) => pass(decoder.decode(bytes, { stream: true }), done),
    final: (done) => pass(decoder.decode(), done),
  });
}
