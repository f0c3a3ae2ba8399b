/**
 * Keeps standard output for the reply, which the returned function writes, and puts /dev/null in its place. Then
 * nothing that the author's code prints can reach the shell, and no child process can hold the shell's pipe open.
 */
export function takeStdout(): (text: string) => void {
  // Not an import, which would load streams and promises too.
  const fs = process.getBuiltinModule('node:fs');
  let descriptor: number;
  try {
    descriptor = fs.openSync('/dev/fd/1', fs.constants.O_WRONLY | fs.constants.O_APPEND);
  } catch {
    // A socket cannot be opened again, and Windows has no such path.
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = () => true;
    return (text) => void write(text);
  }
  fs.closeSync(1);
  // A new file gets the lowest free number, which is now 1.
  fs.openSync('/dev/null', 'w');
  return (text) => fs.writeFileSync(descriptor, text);
}

let watchdog: unknown;

/** Ends the process after a while, from a thread of its own: a timer cannot interrupt a loop or `execSync`. */
export function startWatchdog(milliseconds: number): void {
  if (watchdog) return;
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const source = `setTimeout(() => process.kill(process.pid, 'SIGKILL'), ${milliseconds})`;
  const worker = new Worker(source, { eval: true, execArgv: [], env: {}, stdout: true, stderr: true });
  worker.unref();
  watchdog = worker;
}

/** The words that start this executable from any directory. */
export function ownCommand(): string[] {
  const script = process.argv[1] ?? '';
  const fs = process.getBuiltinModule('node:fs');
  try {
    // Without Node's own path, the script outlives an upgrade of Node.
    fs.accessSync(script, fs.constants.X_OK);
    if (fs.readFileSync(script, 'latin1').startsWith('#!')) return [script];
  } catch {
    // It is not executable by itself.
  }
  return [process.execPath, ...process.execArgv, script];
}

/** Removes variables, so that a program that this one starts does not take them as meant for itself. */
export function forgetVariables(names: readonly string[]): void {
  for (const name of names) delete process.env[name];
}

/** Ends the process after a while, unless it has ended by then. */
export function setDeadline(milliseconds: number): void {
  setTimeout(() => process.exit(1), milliseconds).unref();
}
