import type { Run } from './run.js';

/** Whether there may be a question to put, and someone to answer it. A script must never be kept waiting. */
export function canAsk({ parser: { scope, problems }, host, answers }: Run): boolean {
  if (problems.length || host.env.CI) return false;
  if (answers) return true;
  const hasGap = scope.innermost.path.some(({ slots }) =>
    slots.some(({ last, argument }) => argument.spec.prompt && !last),
  );
  // A dumb terminal cannot redraw a menu, and Node edits no line on one.
  if (!hasGap || host.env.TERM === 'dumb') return false;
  // Last, because to read a stream of the process is to open it.
  if (!host.stderr.isTTY) return false;
  const { isTTY, setRawMode } = host.stdin as { isTTY?: boolean; setRawMode?: unknown };
  return !!isTTY && !!setRawMode;
}
