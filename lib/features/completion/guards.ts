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

let isWatched = false;

/** Ends the process after a while, from a thread of its own: a timer cannot interrupt a loop or `execSync`. */
export function startWatchdog(milliseconds: number): void {
  if (isWatched) return;
  isWatched = true;
  const source = `setTimeout(() => process.kill(process.pid, 'SIGKILL'), ${milliseconds})`;
  try {
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    const worker = new Worker(source, { eval: true, execArgv: [], env: {}, stdout: true, stderr: true });
    worker.on('error', () => {}).unref();
  } catch {
    // The permission model allows no threads, so only the timers are left.
  }
}

/** The words that start this executable from any directory. */
export function ownCommand(): string[] {
  const script = process.argv[1] ?? '';
  const fs = process.getBuiltinModule('node:fs');
  try {
    // Without Node's own path, the script outlives an upgrade of Node.
    fs.accessSync(script, fs.constants.X_OK);
    if (process.platform !== 'win32' && fs.readFileSync(script, 'latin1').startsWith('#!')) return [script];
  } catch {
    // It is not executable by itself.
  }
  return [process.execPath, ...process.execArgv, script];
}

/** Removes variables, so that a program that this one starts does not take them as meant for itself. */
export function forgetVariables(names: readonly string[]): void {
  for (const name of names) delete process.env[name];
}

/** Kills the process after a while. `process.exit` would wait for a read that never returns. */
export function setDeadline(milliseconds: number): void {
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), milliseconds).unref();
}

/** Resolves once no file operation or name look-up is under way. An exit waits for them, and no deadline can end it. */
export async function systemCallsEnded(): Promise<void> {
  while (process.getActiveResourcesInfo().some((type) => type.includes('Req'))) {
    await new Promise((resolve) => setTimeout(resolve, 1));
  }
}
