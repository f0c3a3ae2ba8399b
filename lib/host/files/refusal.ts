import { brand } from '../../core/declare/brand.js';
import { phrase, type Phrase } from '../../messages/phrase.js';

/** Why a file cannot be used. The reason follows the file's name and a colon. */
export class FileRefusal extends Error {
  constructor(
    readonly reason: Phrase | string,
    readonly hint?: Phrase,
    readonly isMissing = false,
  ) {
    super();
  }

  static {
    brand(this, 'file-refusal');
  }
}

const MISSING = phrase('fileMissing');
const REASONS: Readonly<Record<string, Phrase>> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  EISDIR: phrase('fileIsDirectory'),
  EACCES: phrase('fileForbidden'),
  EPERM: phrase('fileForbidden'),
  ELOOP: phrase('fileLinksLoop'),
  ENAMETOOLONG: phrase('fileNameTooLong'),
  ERR_INVALID_ARG_VALUE: phrase('fileNameHasNul'),
};

/** The refusal for whatever the reading of a file has thrown. */
export function refusalOf(error: unknown): FileRefusal {
  if (error instanceof FileRefusal) return error;
  const { code, name = 'Error' } = (error ?? {}) as { code?: string; name?: string };
  const reason = REASONS[code ?? ''] ?? phrase('fileUnreadable', { code: code ?? name });
  return new FileRefusal(reason, undefined, reason === MISSING);
}
