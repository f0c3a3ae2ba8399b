import * as fs from 'node:fs';
import { basename, join } from 'node:path';
import { CliError } from 'argclass';
import { createFiles } from '../files.js';

/** Lists the files of the last build, which are the only ones that the next may replace or delete. */
const RECORD = 'argclass-build.json';

/** Puts the files of a build in place of the last one's. All are written before the first is moved in. */
export function replaceOutput(folder: string, shownAs: string, files: Record<string, string | Uint8Array>): void {
  const earlier = recordedIn(folder);
  const names = [RECORD, ...Object.keys(files)];
  const foreign = names.find(
    (name) => !earlier.includes(name) && fs.lstatSync(join(folder, name), { throwIfNoEntry: false }),
  );
  if (foreign) {
    const hint = 'Delete it, or name another folder with --out.';
    throw new CliError(`${join(shownAs, foreign)} exists, and argclass build did not write it`, { hint });
  }

  fs.mkdirSync(folder, { recursive: true });
  const draft = fs.mkdtempSync(join(folder, '.argclass-'));
  try {
    createFiles(draft, { ...files, [RECORD]: `${JSON.stringify({ files: names }, null, 2)}\n` });
    for (const name of earlier) if (!names.includes(name)) fs.rmSync(join(folder, name), { force: true });
    for (const name of names) fs.renameSync(join(draft, name), join(folder, name));
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

function recordedIn(folder: string): string[] {
  try {
    const { files } = JSON.parse(fs.readFileSync(join(folder, RECORD), 'utf8')) as { files: string[] };
    return files.filter((name) => name === basename(name));
  } catch {
    return [];
  }
}
