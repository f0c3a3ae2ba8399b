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
  /** A response file that a line of the response file `outer` names cannot be used. */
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
  /** A path starts with `~/`, and the environment does not say where that is. */
  noHomeDirectory: 'there is no home directory for "~"; set HOME',
  /** A path is relative, and the directory in which the program was started has been deleted. */
  noWorkingDirectory: 'the working directory no longer exists',
  /** The path is a directory's. */
  fileIsDirectory: 'it is a directory',
  /** The user may not read the file. */
  fileForbidden: 'permission denied',
  /** The file, or a directory on its path, is a link whose target does not exist. */
  fileLinkDangles: 'a symbolic link on its path leads nowhere',
  /** The links on the path lead in a circle. */
  fileLinksLoop: 'too many symbolic links',
  /** Any other failure to read. `code` is the system's, such as `EIO`. */
  fileUnreadable: ({ code }: { code: string }): string => `it cannot be read (${code})`,
  /** A found file could have been put there by someone else. */
  fileOfOtherUser: 'it belongs to another user, in a directory that everyone may write to',
  /** A directory or a link on the way to a found file could have been put there by someone else. `path` arrives quoted. */
  pathOfOtherUser: ({ path }: { path: string }): string =>
    `${path} belongs to another user, in a directory that everyone may write to`,
  /** A found JavaScript module is not the user's, root's or that of the owner of the working directory. */
  moduleOfOtherUser: 'it is a program that belongs to another user',
  /** The hint for a found file that is not trusted. */
  nameFileToTrust: 'If you trust the file, name it on the command line.',
  /** The bytes of a line are in another encoding. */
  fileNotUtf8: ({ line }: { line: number }): string => `line ${line} is not valid UTF-8; save it as UTF-8`,
  /** The file begins as UTF-16 does, and does not go on so. */
  fileNotUtf16: 'it is not valid UTF-16; save it as UTF-8',
  /** The file is binary, or UTF-32. */
  fileNotText: 'it is not UTF-8 or UTF-16 text',
  /** The hint for a file that is not text. */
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
  /** The part of a shared file under `key`, as in a `package.json`, holds a list or a single value. */
  expectedSettingsUnder: ({ key }: { key: string }): string => `expected an object of settings under ${key}`,
  /** A JavaScript module has only named exports. */
  expectedDefaultExport: 'expected an object of settings as its default export',
  /** A JavaScript module is UTF-16. */
  moduleNotUtf8: 'a JavaScript module must be UTF-8; save it as UTF-8',
  /** The hint where the name of a config file is that of a module, and the program imports none. */
  noModules: 'This program does not run JavaScript config files. Write the settings as JSON.',
  /** The hint where the name of a config file is that of YAML or TOML, and the program reads neither. */
  onlyJson: 'This program reads that file as JSON.',
  /** The library for a format is an optional peer. */
  formatNeedsPackage: ({ format, name }: { format: string; name: string }): string =>
    `reading ${format} needs the package "${name}", which is not installed`,
  /** The hint for a library that is not installed. */
  installFormatPackage: ({ name }: { name: string }): string => `Install it beside argclass: npm install ${name}`,
  /** The library is there, and loading it has thrown. `detail` is the error's message. */
  formatPackageFailed: ({ format, name, detail }: { format: string; name: string; detail: string }): string =>
    `reading ${format} needs the package "${name}", which failed to load (${detail})`,
  /** The hint where esbuild has put a CommonJS library into an ES module. */
  bundleLacksRequire: 'The program must be bundled as CommonJS, or with a banner that defines "require".',
  /** A library needs far more memory for YAML or TOML than JSON takes. */
  formatTooLarge: ({ format }: { format: string }): string =>
    `it is too large for ${format}; write so many settings as JSON`,
  /** The limit on objects and lists inside each other, in a format other than JSON. */
  settingsTooDeep: ({ levels }: { levels: number }): string => `settings may be nested ${levels} levels deep`,
  /** The author's parser has thrown, and its message could show a secret. */
  fileSyntaxError: ({ place }: { place?: string }): string => `syntax error${place ? ` at ${place}` : ''}`,
  /** A module has thrown, and its message could show a secret. `name` is the error's class. */
  moduleFailed: ({ name }: { name: string }): string => `loading it failed with ${name}`,
  /** Where in a file the `reason` holds. */
  placeInFile: ({ line, column, reason }: { line: number; column: number; reason: string }): string =>
    `line ${line}, column ${column}: ${reason}`,
  /** The line of a file where the `reason` holds, if the column is not known. */
  lineInFile: ({ line, reason }: { line: number; reason: string }): string => `line ${line}: ${reason}`,
  /** JSON has a bare word, or other quotes than its own. */
  jsonUnexpectedText: 'unexpected text; keys and strings take straight double quotes',
  /** JSON has a no-break space, or the like, outside a string. `code` is its number in hex. */
  jsonInvisible: ({ code }: { code: string }): string => `an invisible character (U+${code}); delete it`,
  /** JSON has a comment as YAML writes it. */
  jsonHashComment: 'a comment starts with //, not with #',
  /** The file was copied with the Markdown around it. */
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
  /** YAML or TOML has a no-break space, or the like, in place of a space. `code` is its number in hex. */
  invisibleSpace: ({ code }: { code: string }): string => `an invisible character (U+${code}); type a plain space`,
  /** A line of YAML does not line up, or a bracket above it is open. */
  yamlBadIndent: 'wrong indentation, or a bracket that is never closed',
  /** YAML is indented with a tab. */
  yamlTab: 'indent with spaces, not with tabs',
  /** YAML has `a: b: c`, or a key that is indented below a value. */
  yamlKeyInValue: 'a key cannot start here; check the indentation, or put a value with ": " in quotes',
  /** A line of YAML is no `key: value`. */
  yamlExpectedPair: 'expected "key: value", with a space after the colon',
  /** YAML lacks a sign. */
  yamlMissingSign: 'a closing quote, a comma, a dash, a colon or a space is missing',
  /** A value in YAML starts with `@`, `%` or the like. */
  yamlNeedsQuotes: 'a value that starts with this character must be in quotes',
  /** YAML has a tag such as `!include`. */
  yamlTag: 'this tag is not supported; put a value that starts with "!" in quotes',
  /** YAML has `*name` without `&name` before it, or inside it. */
  yamlUnknownAlias: 'this alias names no complete anchor above it; put a value that starts with "*" in quotes',
  /** YAML has `&name` with no value after it and no alias for it. */
  yamlEmptyAnchor: 'this anchor has no value; put a value that starts with "&" in quotes',
  /** A file that declares `%YAML 1.1` has `0755`, `1_000` or the like where a number is due. */
  yamlVersionsDiffer: 'YAML 1.1 and 1.2 read this number differently; write it in plain decimal digits',
  /** A key in YAML is a list or an object. */
  yamlComplexKey: 'a key must be a single value; put a value that starts with "{" or "[" in quotes',
  /** YAML has `<<` with something else. */
  yamlBadMerge: '"<<" takes an object, or a list of objects',
  /** YAML goes on after `---`. */
  yamlSecondDocument: 'a second document starts here; a config file holds one',
  /** Any other mistake in YAML. */
  yamlMalformed: 'malformed YAML',
  /** TOML has a key or a table twice. */
  tomlKeyTwice: 'this key or table is already defined',
  /** TOML has a bare word, or a malformed number. */
  tomlBadValue: 'expected a value; text takes straight quotes, and true and false small letters',
  /** TOML has a day or a time that does not exist. */
  tomlBadDate: 'no such date or time',
  /** Any other mistake in TOML. `detail` is the library's, in English, and has nothing of the file's text. */
  tomlMalformed: ({ detail }: { detail: string }): string => `malformed TOML (${detail})`,

  /** The error or the warning for a key that sets nothing. */
  unknownKey: ({ key, file }: { key: string; file: string }): string => `Unknown key ${key} in ${file}`,
  /** The warning for a key that sets nothing, with a `hint`, which is a sentence. */
  unknownKeyWithHint: ({ key, file, hint }: { key: string; file: string; hint: string }): string =>
    `Unknown key ${key} in ${file}. ${hint}`,
  /** The last of many warnings about unknown keys. */
  moreUnknownKeys: ({ count, file }: { count: number; file: string }): string =>
    `${file} has ${count} more unknown ${count === 1 ? 'key' : 'keys'}`,
  /** A key belongs to the subcommand `name`. */
  putKeyUnder: ({ name }: { name: string }): string => `Put it in an object under ${name}.`,
  /** A key belongs further out than the object `name`. In TOML, that is above the line `[name]`. */
  moveKeyOut: ({ name }: { name: string }): string => `Move it out of ${name}.`,
  /** A key is that of a `configFile()` option. */
  keyNamesConfigFile: 'A config file cannot name another.',
  /** Two keys set one argument. */
  repeatedKey: ({ key, file, first }: { key: string; file: string; first: string }): string =>
    `${key} in ${file} repeats ${first}`,
  /** A warning: of two keys for one argument, one is nested, and the flat one, `first`, counts. */
  nestedKeyIgnored: ({ key, file, first }: { key: string; file: string; first: string }): string =>
    `The nested ${key} in ${file} is ignored, since the file also has the key ${first}`,
  /** A key is that of an argument with `.commandLineOnly()`. */
  keyIsCommandLineOnly: ({ key, file }: { key: string; file: string }): string =>
    `${key} in ${file} can be given only on the command line`,
  /** A found or default file has the key of an argument with `.userOnly()`. */
  keyIsUserOnly: ({ key, file }: { key: string; file: string }): string =>
    `${key} in ${file} cannot be set by a project's config file`,
  /** The hint for a key that a project may not set. `userFile` is bare, and `variable` is the argument's. The program may have neither. */
  whereUserOnlyBelongs: ({ userFile, variable }: { userFile?: string; variable?: string }): string =>
    `Remove it there. If you trust the value, give it on the command line${variable ? `, or in ${variable}` : ''}${userFile ? `, or in ${userFile}` : ''}.`,
  /** Why a command under `call()` refuses what a project's file or a tool call gave to an option that it shares. */
  valueIsUserOnly: "neither a project's config file nor a tool call may set it",
  /** A profile has the key of `option.profile()`. */
  keyChoosesProfile: ({ key, file }: { key: string; file: string }): string =>
    `${key} in ${file} is inside a profile, and a profile cannot choose another`,
  /** Why the name of a profile is refused. `names` lists the profiles, quoted, if there are a few. */
  noSuchProfile: ({ names }: { names?: string }): string =>
    `no config file has this profile${names ? ` (found: ${names})` : ''}`,
  /** A key's value has the wrong shape. */
  invalidKeyValue: ({ key, file, reason }: { key: string; file: string; reason: string }): string =>
    `Invalid value for ${key} in ${file}: ${reason}`,
  /** An author's parser has made 1.1 of `1.10`, or the like, and text is due. */
  valueNeedsQuotes: 'it is not read as it is written; put it in quotes',
  /** The shape for one value. */
  expectedSingleValue: 'expected a single value',
  /** The shape for `.list()`. */
  expectedValues: 'expected a value or a list of values',
  /** The shape for `.lists()`. */
  expectedRows: 'expected a list of lists of values',
  /** The shape for `.keyValue()`. */
  expectedObject: 'expected an object',
  /** The shape for `.keyValue()`, where the object holds a list or an object. */
  expectedFlatObject: 'expected an object of single values',
  /** The shape under a subcommand's name. */
  expectedCommandSettings: "expected an object with that subcommand's settings",
};
