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
