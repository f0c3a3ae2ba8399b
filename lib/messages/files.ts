/**
 * Why a config file or a response file cannot be used. A `file` or `key` arrives quoted and safe to print, but for the
 * `file` that a key is in, which is bare. A `reason` is one of the entries here that begin with a small letter.
 */
export const fileMessages = {
  /** A config file cannot be used. `variable` is the environment variable that named it, if one did. */
  cannotReadConfigFile: ({ file, variable, reason }: { file: string; variable?: string; reason: string }): string =>
    `Cannot read config file ${file}${variable ? ` (named by ${variable})` : ''}: ${reason}`,
  /** A response file that the command line names cannot be used. */
  cannotReadResponseFile: ({ file, reason }: { file: string; reason: string }): string =>
    `Cannot read response file ${file}: ${reason}`,
  /** The same for one that a line of the response file `outer` names. */
  cannotReadInnerResponseFile: (values: { file: string; outer: string; line: number; reason: string }): string =>
    `Cannot read response file ${values.file} (named in ${values.outer}, line ${values.line}): ${values.reason}`,

  /** An `input()` cannot read standard input. */
  cannotReadStandardInput: ({ reason }: { reason: string }): string => `Cannot read standard input: ${reason}`,

  /** The name of a file is the empty string. */
  fileNameEmpty: 'the name is empty',
  /** The system refuses the length of a path. */
  fileNameTooLong: 'the name is too long',
  /** No system allows this character in a path. */
  fileNameHasNul: 'the name contains a NUL character',
  /** Nothing has this path. */
  fileMissing: 'no such file',
  /** `-` stands for two files. */
  inputReadAlready: 'it has been read already; "-" can stand for only one file',
  /** The path is a directory's. */
  fileIsDirectory: 'it is a directory',
  /** The user may not read it. */
  fileForbidden: 'permission denied',
  /** The links on the path lead in a circle. */
  fileLinksLoop: 'too many symbolic links',
  /** Any other failure to read. `code` is the system's, such as `EIO`. */
  fileUnreadable: ({ code }: { code: string }): string => `it cannot be read (${code})`,
  /** A found file could have been put there by someone else. */
  fileOfOtherUser: 'it belongs to another user, in a directory that everyone may write to',
  /** The hint for that. */
  nameFileToTrust: 'If you trust the file, name it on the command line.',
  /** The bytes of a line are in another encoding. */
  fileNotUtf8: ({ line }: { line: number }): string => `line ${line} is not valid UTF-8; save it as UTF-8`,
  /** It begins as UTF-16 does, and does not go on so. */
  fileNotUtf16: 'it is not valid UTF-16; save it as UTF-8',
  /** It is binary, or UTF-32. */
  fileNotText: 'it is not UTF-8 or UTF-16 text',
  /** The hint for that. */
  saveAsUtf8: 'Save the file as UTF-8.',
  /** The limit on the size of all files together. */
  filesTooLarge: ({ mebibytes }: { mebibytes: number }): string =>
    `the files of one command line may hold ${mebibytes} MiB in all`,
  /** The limit on the words and values of all files together. */
  filesTooFull: ({ count }: { count: number }): string =>
    `the files of one command line may hold ${count.toLocaleString('en')} words and values in all`,
  /** The limit on the number of response files. */
  responseFilesTooMany: ({ count }: { count: number }): string =>
    `one command line may include ${count.toLocaleString('en')} response files`,
  /** The limit on response files inside each other. */
  responseFilesTooDeep: ({ levels }: { levels: number }): string => `response files may be nested ${levels} deep`,
  /** A response file names itself, or one that leads back to it. */
  responseFileCycle: 'it includes itself, which makes a cycle',

  /** A config file holds a list or a single value. */
  expectedSettings: 'expected an object of settings',
  /** The same for the part of a `package.json` under `key`. */
  expectedSettingsUnder: ({ key }: { key: string }): string => `expected an object of settings under ${key}`,
  /** A JavaScript module has only named exports. */
  expectedDefaultExport: 'expected an object of settings as its default export',
  /** A JavaScript module is UTF-16. */
  moduleNotUtf8: 'a JavaScript module must be UTF-8; save it as UTF-8',
  /** The hint where the name of a config file is that of a module, and the program imports none. */
  noModules: 'This program does not run JavaScript config files. Write the settings as JSON.',
  /** The author's parser has thrown, and its message could show a secret. */
  fileSyntaxError: ({ place }: { place?: string }): string => `syntax error${place ? ` at ${place}` : ''}`,
  /** The same for a module. `name` is the error's class. */
  moduleFailed: ({ name }: { name: string }): string => `loading it failed with ${name}`,
  /** Where in a file the `reason` holds. */
  placeInFile: ({ line, column, reason }: { line: number; column: number; reason: string }): string =>
    `line ${line}, column ${column}: ${reason}`,
  /** The same, where only the line is known. */
  lineInFile: ({ line, reason }: { line: number; reason: string }): string => `line ${line}: ${reason}`,
  /** JSON has a bare word, or other quotes than its own. */
  jsonUnexpectedText: 'unexpected text; keys and strings take straight double quotes',
  /** JSON has a no-break space, or the like, outside a string. `code` is its number in hex. */
  jsonInvisible: ({ code }: { code: string }): string => `an invisible character (U+${code}); delete it`,
  /** JSON has a comment as YAML writes it. */
  jsonHashComment: 'a comment starts with //, not with #',
  /** JSON was copied with the Markdown around it. */
  jsonFence: 'a Markdown code fence; delete this line',
  /** JSON has `True`, `None`, `NaN` or the like. */
  jsonForeignLiteral: 'the only words without quotes are true, false and null, in small letters',
  /** JSON has something like `0755`. */
  jsonLeadingZero: 'a number cannot start with 0; drop the 0, or put the value in double quotes',
  /** JSON has something like `1.` or `1e`. */
  jsonBadNumber: 'malformed number',
  /** JSON lacks a key. */
  jsonExpectedKey: 'expected a key in double quotes',
  /** JSON lacks a value. */
  jsonExpectedValue: 'expected a value',
  /** JSON lacks a colon, a comma or a bracket. */
  jsonExpectedSign: ({ sign }: { sign: string }): string => `expected "${sign}"`,
  /** JSON goes on after its last bracket. */
  jsonExpectedEnd: 'expected the end of the file',
  /** A comment in JSON runs to the end of the file. */
  jsonOpenComment: 'the comment is never closed',
  /** A string in JSON runs to the end of its line. */
  jsonOpenString: 'the string is never closed',
  /** JSON has a path such as `C:\users`. */
  jsonBadUnicode: 'malformed \\u escape; write a backslash as \\\\',
  /** JSON has a path such as `C:\data`. */
  jsonBadEscape: 'unknown escape; write a backslash as \\\\',
  /** A string in JSON has a raw tab, or the like. */
  jsonControlCharacter: 'a control character in a string must be escaped',
  /** Any other mistake in JSON. */
  jsonMalformed: 'malformed JSON',
  /** The limit on objects and arrays inside each other. */
  jsonTooDeep: ({ levels }: { levels: number }): string => `JSON may be nested ${levels} levels deep`,
  /** One object in JSON has a key twice. */
  jsonKeyTwice: ({ key }: { key: string }): string => `the key ${key} stands twice`,

  /** A key sets nothing. It is an error or a warning. */
  unknownKey: ({ key, file }: { key: string; file: string }): string => `Unknown key ${key} in ${file}`,
  /** The same as a warning with a `hint`, which is a sentence. */
  unknownKeyWithHint: ({ key, file, hint }: { key: string; file: string; hint: string }): string =>
    `Unknown key ${key} in ${file}. ${hint}`,
  /** The last of many such warnings. */
  moreUnknownKeys: ({ count, file }: { count: number; file: string }): string =>
    `${file} has ${count} more unknown ${count === 1 ? 'key' : 'keys'}`,
  /** A key belongs to the subcommand `name`. */
  putKeyUnder: ({ name }: { name: string }): string => `Put it in an object under ${name}.`,
  /** Two keys set one argument. */
  repeatedKey: ({ key, file, first }: { key: string; file: string; first: string }): string =>
    `${key} in ${file} repeats ${first}`,
  /** A key's value has the wrong shape. */
  invalidKeyValue: ({ key, file, reason }: { key: string; file: string; reason: string }): string =>
    `Invalid value for ${key} in ${file}: ${reason}`,
  /** The shape for one value. */
  expectedSingleValue: 'expected a single value',
  /** The shape for `.list()`. */
  expectedValues: 'expected a value or a list of values',
  /** The shape for `.lists()`. */
  expectedRows: 'expected a list of lists of values',
  /** The shape for `.keyValue()`. */
  expectedObject: 'expected an object',
  /** The same, where the object holds a list or an object. */
  expectedFlatObject: 'expected an object of single values',
  /** The shape under a subcommand's name. */
  expectedCommandSettings: "expected an object with that subcommand's settings",
};
