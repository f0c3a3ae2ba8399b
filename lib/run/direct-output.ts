import type { Output } from '../declare/config.js';
import type { Session } from './session.js';

const DESCRIPTORS = { stdout: 1, stderr: 2 };

/**
 * Where the framework's own text goes. To a pipe or a file it is written directly, because `process.stdout` would
 * first load all of Node's streams, which takes longer than rendering the help.
 */
export function directOutput(session: Session, name: 'stdout' | 'stderr'): Output {
  if (!session.ownsProcess || session.config[name] || mayHaveStreams()) return session[name];
  // Not an import, which would load the streams too.
  const fs = process.getBuiltinModule('node:fs');
  const descriptor = DESCRIPTORS[name];
  // Only the stream can say whether a device is a terminal, and how wide.
  if (fs.fstatSync(descriptor).isCharacterDevice()) return session[name];

  return {
    write(text) {
      const bytes = Buffer.from(text);
      let written = 0;
      try {
        while (written < bytes.length) written += fs.writeSync(descriptor, bytes, written);
      } catch {
        // The guarded stream knows what to do about a full pipe, a closed one and a full disk.
        process[name].write(bytes.subarray(written));
      }
    },
  };
}

/** An open stream may hold queued text, or have a `write` that the author replaced. Node does not document the list. */
function mayHaveStreams(): boolean {
  return (process as { moduleLoadList?: string[] }).moduleLoadList?.includes('NativeModule stream') ?? true;
}
