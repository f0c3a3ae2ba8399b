/** What the kinds of `argclass/kinds` expect. The examples are typed, so they are the same in every language. */
export const kindMessages = {
  /** Why a word is no `numberIn()`, or no `integerIn()` that has one bound. The other is then `undefined`. */
  expectedInRange: ({ isWhole, min, max }: { isWhole: boolean; min?: number; max?: number }): string => {
    const noun = isWhole ? 'an integer' : 'a number';
    if (max === undefined) return `expected ${noun} of at least ${min}`;
    return min === undefined ? `expected ${noun} of at most ${max}` : `expected ${noun} from ${min} to ${max}`;
  },
  /** Why a word is no `duration()`. */
  expectedDuration: 'expected a duration with a unit (w, d, h, m, s or ms), such as 30s or 1h30m',
  /** Why a duration cannot be held. */
  durationOutOfRange: 'expected a duration of 0, or from 1ms to 100000000d, such as 30s',
  /** Why a word is no `byteSize()`. */
  expectedByteSize: 'expected a size in bytes, such as 512, 10MB or 4KiB',
  /** Why `10Mb` is no size. */
  bitsAreNoBytes: 'a small b after a capital stands for bits; expected bytes, such as 10MB or 4KiB',
  /** Why a size cannot be held. */
  byteSizeOutOfRange: 'expected a size of 0, or from 1B to below 8PiB, such as 10MB',
  /** Why a word is no `date()`. */
  expectedDate: 'expected an ISO 8601 date with its year, month and day, such as 2026-02-28 or 2026-02-28T14:30Z',
  /** Why February 30 is no date. */
  noSuchDay: 'the calendar has no such day; expected a date such as 2026-02-28',
  /** Why a date with a time and no zone is refused. */
  missingTimeZone: 'a time needs a zone, such as 2026-02-28T14:30Z or 2026-02-28T14:30+01:00',
  /** Why a good day with a bad time is refused. */
  expectedTime: 'expected a time from 00:00 to 23:59:59 and its zone, such as 2026-02-28T14:30Z',
  /** Why a word is no `url()`. */
  expectedUrl: 'expected a URL with its scheme and without spaces, such as https://example.com/path',
  /** Why a word is no `json()`. */
  expectedJson: 'expected JSON, such as {"name":"web"} or [1,2]',
  /** Why a word is no `json()`, where `place` has the line, the column and what is wrong there. */
  expectedJsonAt: ({ place }: { place: string }): string => `${place}; expected JSON, such as {"name":"web"} or [1,2]`,
  /** A value in JSON is followed by neither a comma nor its closing bracket. */
  jsonExpectedCommaOr: ({ sign }: { sign: string }): string => `"," or "${sign}" is missing`,
  /** A word goes on after its JSON value. */
  jsonGoesOn: 'there is more after the value',
  /** Why JSON is refused whose number would become 0. */
  jsonNumberTooSmall: 'a number in it is too close to 0 to hold; write it as a string, such as "1e-999"',
  /** Why JSON is refused whose number would be rounded. */
  jsonNumberTooLarge: 'a number in it is too large to hold exactly; write it as a string, such as "9007199254740993"',
  /** Why a word is no `file()`. */
  expectedFile: 'expected the path of a file, such as notes.txt',
  /** Why a word is no `directory()`. */
  expectedDirectory: 'expected the path of a directory, such as ./src',
  /** Why a word is no `input()`. */
  expectedInput: 'expected the path of a file, such as notes.txt, or - for standard input',
  /** Why a file that must exist is refused. */
  pathIsNoFile: 'there is no such file; expected the path of one, such as notes.txt',
  /** Why a directory that must exist is refused. */
  pathIsNoDirectory: 'there is no such directory; expected the path of one, such as ./src',
  /** Why a config file's relative path that must exist is refused. `directory` is where the path starts. */
  pathLeadsNowhere: ({ directory }: { directory: string }): string => `there is no such path from "${directory}"`,
  /** A path in a config file starts with `$HOME`, `%APPDATA%`, `~ann` or the like. */
  pathNotExpanded: 'a variable or "~name" is not expanded; write the whole path, or start it with "~/" or "./"',
  /** Why a directory is refused where a file is due. */
  pathIsDirectory: 'it is a directory; expected a file, such as notes.txt',
  /** Why a file is refused where a directory is due. */
  pathIsFile: 'it is a file; expected a directory, such as ./src',
  /** A default of `file({ resolve: true })` cannot be made absolute. */
  cannotResolvePath: ({ path, reason }: { path: string; reason: string }): string =>
    `Cannot use the path "${path}": ${reason}`,
  /** Why a path is refused that the user has no right to. */
  pathIsForbidden: 'permission denied',
  /** Why a path is refused for any other reason. `code` is the system's, such as `ELOOP`. */
  pathIsUnusable: ({ code }: { code: string }): string => `the path cannot be used (${code})`,
  /** The failure of reading an `input()`. `file` is quoted, and `undefined` for standard input. */
  inputIsUnreadable: ({ file, code }: { file: string | undefined; code: string }): string =>
    `Cannot read ${file ?? 'standard input'} (${code})`,
  /** The failure of reading an `input()` as text. `file` is quoted, and `undefined` for standard input. */
  inputIsNoText: ({ file }: { file: string | undefined }): string =>
    `Cannot read ${file ?? 'standard input'}: it is not UTF-8, nor UTF-16 with a byte-order mark; save it as UTF-8`,
  /** An `input()` changes its encoding, as after `>>` in Windows PowerShell. */
  inputMixesEncodings: ({ file }: { file: string | undefined }): string =>
    `Cannot read ${file ?? 'standard input'}: part of it is UTF-8 and part is UTF-16; save all of it as UTF-8`,
  /** Stands for a `duration()` in help. */
  durationPlaceholder: 'duration',
  /** Stands for a `byteSize()` in help. */
  byteSizePlaceholder: 'size',
  /** Stands for a `date()` in help. */
  datePlaceholder: 'date',
  /** Stands for a `url()` in help. */
  urlPlaceholder: 'url',
  /** Stands for a `json()` in help. */
  jsonPlaceholder: 'json',
  /** Stands for a `directory()` in help. */
  directoryPlaceholder: 'directory',
  /** Stands for an `input()` in help. */
  inputPlaceholder: 'file|-',
};
