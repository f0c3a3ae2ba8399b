#!/usr/bin/env node
// Written by `argclass build`. Starts main.cjs, and keeps the code that V8 compiles in the user's cache directory.
'use strict';
const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');
const { constants, Script } = process.getBuiltinModule('node:vm');

const PROGRAM = { name: 'program', files: [] };
/** How many caches a program keeps: one serves one installed copy under one Node. */
const KEPT_CACHES = 4;

// A vm.Script cannot import, nor can a function that it makes from text. The build sends both through this file.
exports.Function = (callee) => (callee === Function ? functionFromText : callee);
exports.import = async (specifier, options) => {
  // One of Node's own modules is not worth starting the loader of ES modules for.
  const builtIn = typeof specifier === 'string' && !options && process.getBuiltinModule(specifier);
  if (!builtIn) return import(specifier, options);
  return Object.defineProperties({ default: builtIn }, Object.getOwnPropertyDescriptors(builtIn));
};
function functionFromText(...texts) {
  return Function(...texts);
}

const hashOf = (text) => text.split('').reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 0);
const isOwn = ({ uid }) => !process.geteuid || uid === process.geteuid();
const isPrivate = (stats) => !process.geteuid || (isOwn(stats) && !(stats.mode & 0o022));

/** Gives undefined if `work` fails, since a program must run the same without its cache. */
function quietly(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The cache's folder, and a key for all that compiled code depends on besides its source. */
function findCache() {
  const { env, platform, versions, execPath } = process;
  if (versions.bun || versions.deno || process.permission) return undefined;
  const options = `${process.execArgv.join(' ')} ${env.NODE_OPTIONS ?? ''}`;
  // Preloaded code, such as an editor's debugger or a coverage tool, may need to see each file load.
  const isWatched = options !== ' ' && /(^|\s)(--inspect|--require|--import|-r\s)/.test(options);
  if (isWatched || env.NODE_V8_COVERAGE || env.NODE_DISABLE_COMPILE_CACHE) return undefined;

  const usual = platform === 'darwin' ? 'Library/Caches' : '.cache';
  const home = env.XDG_CACHE_HOME || (platform === 'win32' ? env.LOCALAPPDATA : env.HOME && `${env.HOME}/${usual}`);
  if (!home || !path.isAbsolute(home)) return undefined;
  const { size, mtimeMs } = fs.statSync(execPath);
  const key = [__dirname, execPath, process.version, size, mtimeMs, options, ''].join('\0');
  return { folder: `${home}/argclass-programs/${PROGRAM.name}/${hashOf(key)}`, key: Buffer.from(key) };
}

/**
 * A stored file has the key and the source, and then twice: a line of the kinds of run that it has seen, and V8's data.
 * V8 checks only the length of the source, and crashes on damaged data.
 */
function readStored(name, source) {
  if (!isPrivate(fs.lstatSync(cache.folder))) return undefined;
  const descriptor = fs.openSync(`${cache.folder}/${name}`, fs.constants.O_NOFOLLOW | fs.constants.O_NONBLOCK);
  const bytes = quietly(() => isPrivate(fs.fstatSync(descriptor)) && fs.readFileSync(descriptor));
  fs.closeSync(descriptor);
  if (!bytes) return undefined;
  const start = cache.key.length + source.length;
  const copy = bytes.subarray(start, (start + bytes.length) / 2);
  const lineEnd = copy.indexOf(10);
  let at = 0;
  const comesNext = (part) => part.equals(bytes.subarray(at, (at += part.length)));
  if (lineEnd < 0 || ![cache.key, source, copy, copy].every(comesNext) || at !== bytes.length) return undefined;
  return { kinds: `${copy.subarray(0, lineEnd)}`.split(' '), data: copy.subarray(lineEnd + 1) };
}

/** Each new kind of run adds what it has compiled, so a first `--help` does not leave later runs slow. */
function storeIfNew() {
  const kind = String(hashOf(`${loaded.map(({ name }) => name)} ${Math.min(process.argv.length, 5)}`));
  const outdated = loaded.filter(({ kinds }) => !kinds.includes(kind));
  if (outdated.length) store(outdated, kind);
}

function store(outdated, kind) {
  const { folder, key } = cache;
  const caches = path.dirname(folder);
  makeFolder(folder);
  if (!isPrivate(fs.lstatSync(caches)) || !isPrivate(fs.lstatSync(folder))) return;
  fs.accessSync(folder, fs.constants.W_OK);
  try {
    const draft = `${folder}/draft-${Math.random()}`;
    for (const { name, source, script, kinds } of outdated) {
      const copy = Buffer.concat([Buffer.from(`${[...kinds, kind].join(' ')}\n`), script.createCachedData()]);
      fs.writeFileSync(draft, Buffer.concat([key, source, copy, copy]), { flag: 'wx', mode: 0o600 });
      fs.renameSync(draft, `${folder}/${name}`);
    }
  } finally {
    for (const name of fs.readdirSync(folder)) if (!PROGRAM.files.includes(name)) fs.unlinkSync(`${folder}/${name}`);
  }
  const all = fs.readdirSync(caches).map((name) => `${caches}/${name}`);
  all.sort((one, other) => fs.lstatSync(other).mtimeMs - fs.lstatSync(one).mtimeMs);
  for (const old of all.slice(KEPT_CACHES)) fs.rmSync(old, { recursive: true });
}

/** Makes nothing inside another user's folder, such as the home that sudo has passed on. */
function makeFolder(folder) {
  if (fs.existsSync(folder)) return;
  const parent = path.dirname(folder);
  makeFolder(parent);
  if (isOwn(fs.statSync(parent))) quietly(() => fs.mkdirSync(folder, 0o700));
}

/** `require`, with the cache for the program's own files. */
function load(id) {
  const name = id?.startsWith?.('./') && id.slice(2);
  if (!PROGRAM.files.includes(name)) return require(id);
  const filename = `${__dirname}${path.sep}${name}`;
  if (require.cache[filename]) return require.cache[filename].exports;

  const source = fs.readFileSync(filename);
  const { kinds = [], data } = quietly(() => readStored(name, source)) ?? {};
  const wrapped = `(function (exports, require, module, __filename, __dirname) {\n${source}\n})`;
  // For an import() that the build could not see. Node 20 forgets it in cached code, and later ones warn of its use.
  const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
  const script = new Script(wrapped, { filename, lineOffset: -1, cachedData: data, importModuleDynamically });
  loaded.push({ name, source, script, kinds });
  const own = Object.assign(new module.constructor(filename, module), { filename, paths: module.paths });
  require.cache[filename] = own;
  try {
    script.runInThisContext().call(own.exports, own.exports, load, own, filename, __dirname);
    own.loaded = true;
  } finally {
    if (!own.loaded) delete require.cache[filename];
  }
  return own.exports;
}

const loaded = [];
const cache = quietly(findCache);
if (cache) process.on('exit', () => quietly(storeIfNew));
(cache ? Object.assign(load, require) : require)('./main.cjs');
