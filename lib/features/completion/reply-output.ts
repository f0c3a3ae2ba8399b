/**
 * Keeps standard output for the reply, which the returned function writes. What the author's code prints from then on
 * is discarded. With `andStderr`, so is what it writes to a pipe on standard error.
 */
export function takeStdout({ andStderr = false } = {}): (text: string) => void {
  const descriptor = setPipeAside(1);
  const fs = process.getBuiltinModule('node:fs');
  if (descriptor === undefined) {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = () => true;
    return (text) => void write(text);
  }
  if (andStderr) setPipeAside(2);
  return (text) => fs.writeFileSync(descriptor, text);
}

/**
 * Opens a pipe again, and puts /dev/null in its old place. Then no child process can write to it or hold it open.
 * A file is left alone: opened again, it would have two positions, and whoever wrote next would overwrite the reply.
 */
function setPipeAside(standard: 1 | 2): number | undefined {
  // Not an import, which would load streams and promises too.
  const fs = process.getBuiltinModule('node:fs');
  let descriptor: number;
  try {
    if (!fs.fstatSync(standard).isFIFO()) return undefined;
    // Windows has neither path, and the permission model may refuse either.
    fs.closeSync(fs.openSync('/dev/null', fs.constants.O_WRONLY));
    descriptor = fs.openSync(`/dev/fd/${standard}`, fs.constants.O_WRONLY);
  } catch {
    return undefined;
  }
  fs.closeSync(standard);
  // A new file gets the lowest free number, which is the one just closed.
  fs.openSync('/dev/null', fs.constants.O_WRONLY);
  return descriptor;
}
