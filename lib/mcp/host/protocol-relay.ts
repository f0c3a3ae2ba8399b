import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { PassThrough, type Readable, type Writable } from 'node:stream';

/** Where the protocol's messages come from and go. */
export interface Wire {
  readonly input: Readable;
  readonly output: Writable;
  /** Stops reading, and resolves once all that was written has left. */
  close(): Promise<void>;
}

/**
 * Moves the protocol off descriptors 0 and 1, which become /dev/null. Then neither `readFileSync(0)` nor a child process
 * that inherits them can reach it. Node has no `dup`, and cannot open a socket again through /dev/fd, so a `cat` holds
 * each end. Gives `undefined` where there is none.
 */
export async function relayProtocol(): Promise<Wire | undefined> {
  if (process.platform === 'win32') return undefined;
  const writer = spawn('cat', ['-u'], { stdio: ['pipe', 'inherit', 'ignore'] });
  try {
    await once(writer, 'spawn');
  } catch {
    return undefined;
  }
  const written = new Promise((resolve) => writer.once('exit', resolve));
  const reader = spawn('cat', ['-u'], { stdio: ['inherit', 'pipe', 'ignore'] });
  // At once, since Node discards the unread output of a child that has ended.
  const input = reader.stdout.pipe(new PassThrough());
  await once(reader, 'spawn');
  const stopReading = (): void => void reader.kill();
  process.once('exit', stopReading);

  // `process.stdin` would go on polling a descriptor that is no longer its own. Destroying it leaves the descriptor open.
  process.stdin.destroy();
  for (const descriptor of [0, 1]) {
    closeSync(descriptor);
    // A new file gets the lowest free number, which is now this one.
    openSync('/dev/null', 'r+');
  }
  return {
    input,
    output: writer.stdin,
    async close() {
      stopReading();
      writer.stdin.end();
      await written;
    },
  };
}
