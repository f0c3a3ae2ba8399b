// The `argclass` command has this file built in, so it imports nothing of the package.
import fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const MOST_ATTEMPTS = 100;
const LONGEST_PAUSE_MS = 500;
/** Windows refuses to replace or delete a file while another process has it open. */
const BUSY = process.platform === 'win32' ? ['EPERM', 'EACCES', 'EBUSY'] : [];

/** The bytes of a file, or `undefined` where there is no file. */
export type Content = Buffer | undefined;

export interface Access {
  /** The mode of a file that is new, before the umask. */
  readonly newFileMode?: number;
  /** Whether all but the owner lose their access. */
  readonly isPrivate?: boolean;
}

/**
 * The one way to change a user's file. It follows links, keeps the mode and the owner, and replaces the file at once or
 * not at all. If another writer comes in between, `change` is called again with what that one wrote. Resolves to
 * whether the file has changed, and rejects with the system's error.
 */
export async function changeFile(
  path: string,
  change: (old: Content) => Content | Promise<Content>,
  access: Access = {},
): Promise<boolean> {
  for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
    const target = targetOf(path);
    const old = contentOf(target);
    const content = await change(old);
    const isExposed = old && access.isPrivate && fs.statSync(target).mode & 0o077;
    if (isSame(old, content) && !isExposed) return false;
    if (replaceIfUnchanged(target, old, content, access)) return true;
    await new Promise((resume) => setTimeout(resume, Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS)));
  }
  throw Object.assign(new Error(`${path} is busy`), { code: 'EBUSY' });
}

/** Where the links of a path lead, even if nothing is there yet. */
function targetOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch (error) {
    if (codeOf(error) === 'ELOOP') throw error;
    if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
    return targetOf(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
  }
}

function contentOf(path: string): Content {
  try {
    const stats = fs.statSync(path);
    // A device or a pipe must not be replaced. Reading a directory fails by itself.
    if (stats.isFile() || stats.isDirectory()) return fs.readFileSync(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
  throw Object.assign(new Error(`${path} is not a regular file`), { code: 'EFTYPE' });
}

/**
 * There is no lock for a killed writer to leave behind. Each writer makes a draft, deletes the drafts of all others,
 * sees that the file is as it was, and renames its draft. Of two that overlap, one thus finds its draft gone or the
 * file changed, and gets `false`.
 */
function replaceIfUnchanged(target: string, old: Content, content: Content, access: Access): boolean {
  const folder = dirname(target);
  const prefix = `.${basename(target).slice(0, 40)}.argclass-`;
  const draft = `${prefix}${process.pid}-${Math.random().toString(36).slice(2)}`;
  const draftPath = join(folder, draft);
  // A rename would replace even a read-only file.
  if (old && fs.existsSync(target)) fs.accessSync(target, fs.constants.W_OK);
  fs.mkdirSync(folder, { recursive: true });
  const file = fs.openSync(draftPath, 'wx', old || access.isPrivate ? 0o600 : access.newFileMode);
  try {
    const canRename = fillDraft(file, content, old && target, access);
    for (const name of fs.readdirSync(folder)) {
      if (name.startsWith(prefix) && name !== draft) fs.rmSync(join(folder, name), { force: true });
    }
    if (!isSame(contentOf(target), old)) return false;
    if (content && canRename && renameUnlessMounted(draftPath, target)) return true;

    // No single call does the rest, so the draft must be there both before and after.
    fs.truncateSync(draftPath);
    if (content) overwrite(target, content, access);
    else fs.unlinkSync(target);
    fs.unlinkSync(draftPath);
    return true;
  } catch (error) {
    if (['ENOENT', ...BUSY].includes(codeOf(error))) return false;
    throw error;
  } finally {
    fs.rmSync(draftPath, { force: true });
  }
}

/** Writes and closes a draft. Gives `false` if it cannot stand in for the original: for its owner, or a hard link. */
function fillDraft(file: number, content: Content, original: string | undefined, { isPrivate }: Access): boolean {
  try {
    fs.writeFileSync(file, content ?? '');
    fs.fsyncSync(file);
    if (!original) return true;
    const [{ uid, gid, mode, nlink }, own] = [fs.statSync(original), fs.fstatSync(file)];
    if (uid !== own.uid || gid !== own.gid) fs.fchownSync(file, uid, gid);
    fs.fchmodSync(file, mode & (isPrivate ? 0o700 : 0o7777));
    return nlink === 1;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === 'fchown') return false;
    throw error;
  } finally {
    fs.closeSync(file);
  }
}

/** A file that is mounted on its own, as into a container, cannot be replaced. */
function renameUnlessMounted(draft: string, target: string): boolean {
  try {
    fs.renameSync(draft, target);
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EBUSY' || BUSY.length) throw error;
    return false;
  }
}

/** Writes in place, for a file that a rename cannot replace. The draft has shown that the disk has room. */
function overwrite(target: string, content: Buffer, { isPrivate }: Access): void {
  if (isPrivate) fs.chmodSync(target, 0o600);
  fs.writeFileSync(target, content, { flag: 'r+' });
  fs.truncateSync(target, content.length);
}

function isSame(one: Content, other: Content): boolean {
  return one && other ? one.equals(other) : one === other;
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}
