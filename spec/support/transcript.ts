import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bash, cleanEnv, folderWith } from './processes.js';

/**
 * Runs the `$ ` lines of a transcript in one shell, and gives the transcript as it really is: each line, then its
 * stdout and stderr, then `[exit N]` unless that is 0. `programs` maps command names to scripts.
 */
export function replay(transcript, programs, cwd, env = {}) {
  const [bin, links] = [folderWith(), folderWith()];
  for (const [name, script] of Object.entries(programs)) {
    // Through a link, as npm installs it, so that the program is started by its name.
    symlinkSync(script, join(links, name));
    writeFileSync(join(bin, name), `#!/bin/sh\nexec node '${join(links, name)}' "$@"\n`, { mode: 0o755 });
  }
  const steps = transcript
    .match(/^\$ .*/gm)
    .map((line) => `cat <<'LINE'\n${line}\nLINE\n{ ${line.slice(2)}\n} 2>&1 || echo "[exit $?]"`);
  return bash(steps.join('\n'), { cwd, env: { ...env, PATH: `${bin}:${env.PATH ?? cleanEnv.PATH}` } }).stdout;
}

/** `UPDATE=1 npm test` rewrites a checked-in file with what it should now be. Read the difference before you commit it. */
export function updated(path, actual, stored) {
  if (!process.env.UPDATE) return stored;
  writeFileSync(path, actual);
  return actual;
}
