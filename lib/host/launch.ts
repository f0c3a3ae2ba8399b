/** What Electron adds to `process`. */
type ElectronProcess = NodeJS.Process & { readonly type?: string; readonly defaultApp?: boolean };

/** Where the program's own words start in `process.argv`. The entry before them is what was started. */
export function firstWordIndex(): number {
  return process.execArgv.length || process.versions.electron ? indexAfterUnusualStart(process) : 2;
}

/** The path of the script or executable that was started, unless the code came from a word or from stdin. */
export function startedPath(): string | undefined {
  const path = process.argv[firstWordIndex() - 1];
  return path === '-' || (path === process.execPath && isEvaluating(process)) ? undefined : path;
}

function indexAfterUnusualStart(process: ElectronProcess): number {
  const { argv, type, versions, env } = process;
  const isElectronApp = versions.electron && (type ? type === 'browser' : !env.ELECTRON_RUN_AS_NODE);
  if (!isElectronApp && !isEvaluating(process)) return 2;
  // A worker inherits the options of the process, but has a script of its own.
  if (!process.getBuiltinModule('node:worker_threads').isMainThread) return 2;
  if (!isElectronApp || !process.defaultApp) return 1;

  // In `electron --inspect -r setup.js . deploy`, Electron's own options stay in argv.
  let index = 1;
  while (/^-(?!-app=)/.test(argv[index] ?? '')) index += /^(-r|--require)$/.test(argv[index] ?? '') ? 2 : 1;
  return index + 1;
}

/** Whether the code came from `-e` or `-p`, which leave no entry for a script in argv. */
function isEvaluating({ argv, execArgv, execPath }: NodeJS.Process): boolean {
  // Code that has replaced argv has left room for a script, and with `-i` Node runs the script that follows.
  if (argv[0] !== execPath || execArgv.includes('-i') || execArgv.includes('--interactive')) return false;
  return execArgv.some(
    (option, index) =>
      /^(-p?e|--eval)$|^--eval=/.test(option) ||
      // With no code after it, `-p` leaves the script to be run.
      (/^(-p|--print)$/.test(option) && /^[^-]/.test(execArgv[index + 1] ?? '')),
  );
}
