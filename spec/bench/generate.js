// Writes the benchmark's executables, each as an author would have typed it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { here, root } from './install.js';

const folder = join(here, 'build');

/** A run prints its values only when they are being checked, so that no stream is opened on a timed one. */
const REPORT = `globalThis.ran = (values) => process.env.CHECK && console.log(JSON.stringify(values));\n`;

const CONFIG = '{ "verbose": true }';

function write(name, text) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export const bareNode = () => write('bare.js', '');

/** The small program in `programs`, as one executable file. */
export function smallProgram(framework) {
  const source = readFileSync(join(here, `programs/${framework}.js`), 'utf8').replace(
    "'oclif/'",
    "'../programs/oclif/'",
  );
  return write(`${framework}.js`, `${source}\n${REPORT}main();\n`);
}

/** Each command has the four options that the line uses, and eleven more of four kinds. */
function furtherOptions(command, kinds) {
  return Array.from({ length: 11 }, (_, at) => {
    const word = ['cache', 'region', 'timeout', 'format'][at % 4];
    const noun = ['Policy', 'Source', 'Limit'][Math.floor(at / 4)];
    const text = `'Set the ${word} ${noun.toLowerCase()} that ${command} uses when it runs'`;
    return kinds[at % 4]({ field: word + noun, name: `${word}-${noun.toLowerCase()}`, text });
  }).join('\n');
}

const VALUES = 'service, env, replicas, dryRun, tag';
const SOURCES = {
  argclass: (names) => `import { Command, meta, option, positional, runCli, subcommands } from 'argclass';
${names
  .map(
    (name) => `class ${name}Command extends Command {
static meta = meta({ description: 'Carry out ${name}' });
static service = positional.string().describe('Service to deploy');
static env = option.choice(['staging', 'prod']).short('e').required().describe('Where to deploy');
static replicas = option.integer().short('r').default(2).describe('How many copies');
static dryRun = option.flag().describe('Change nothing');
static tag = option.string().list().describe('Labels');
${furtherOptions(name, [
  ({ field, text }) => `static ${field} = option.flag().describe(${text});`,
  ({ field, text }) => `static ${field} = option.string().describe(${text});`,
  ({ field, text }) => `static ${field} = option.integer().default(30).describe(${text});`,
  ({ field, text }) => `static ${field} = option.choice(['json', 'text']).describe(${text});`,
])}
run({ ${VALUES} }) { ran({ ${VALUES}, verbose: this.argsOf(App).verbose }); }
}`,
  )
  .join('\n')}
class App extends Command {
static meta = meta({ name: 'ship', version: '1.2.3' });
static verbose = option.flag().short('v').describe('Say more');
static command = subcommands({ ${names.map((name) => `${name}: ${name}Command`).join(', ')} });
}
${REPORT}runCli(App);`,

  cac: (names) => `import { cac } from 'cac';
const cli = cac('ship').option('-v, --verbose', 'Say more');
${names
  .map(
    (name) => `cli.command('${name} <service>', 'Carry out ${name}')
.option('-e, --env <env>', 'Where to deploy')
.option('-r, --replicas <count>', 'How many copies', { default: 2 })
.option('--dry-run', 'Change nothing')
.option('--tag <tag>', 'Labels')
${furtherOptions(name, [
  ({ name, text }) => `.option('--${name}', ${text})`,
  ({ name, text }) => `.option('--${name} <text>', ${text})`,
  ({ name, text }) => `.option('--${name} <count>', ${text}, { default: 30 })`,
  ({ name, text }) => `.option('--${name} <format>', ${text})`,
])}
.action((service, { env, replicas, dryRun, tag, verbose }) => { ran({ ${VALUES}, verbose }); });`,
  )
  .join('\n')}
${REPORT}cli.help().version('1.2.3', '--version').parse();`,

  commander: (names) => `import { Command, Option } from 'commander';
const program = new Command('ship').version('1.2.3').option('-v, --verbose', 'Say more');
const integer = (text) => Number.parseInt(text);
${names
  .map(
    (name) => `program.command('${name}').description('Carry out ${name}')
.argument('<service>', 'Service to deploy')
.addOption(new Option('-e, --env <env>', 'Where to deploy').choices(['staging', 'prod']).makeOptionMandatory())
.option('-r, --replicas <count>', 'How many copies', integer, 2)
.option('--dry-run', 'Change nothing')
.option('--tag <tags...>', 'Labels')
${furtherOptions(name, [
  ({ name, text }) => `.option('--${name}', ${text})`,
  ({ name, text }) => `.option('--${name} <text>', ${text})`,
  ({ name, text }) => `.option('--${name} <count>', ${text}, integer, 30)`,
  ({ name, text }) => `.addOption(new Option('--${name} <format>', ${text}).choices(['json', 'text']))`,
])}
.action((service, { env, replicas, dryRun, tag }) => { ran({ ${VALUES}, verbose: program.opts().verbose }); });`,
  )
  .join('\n')}
${REPORT}program.parse();`,
};

const commandNames = (count) => Array.from({ length: count }, (_, at) => (at ? `task${at}` : 'deploy'));

/** A program of so many commands, each with 15 described options, all declared in one file. */
export function sizedProgram(framework, count) {
  return write(`${framework}-${count}.js`, SOURCES[framework](commandNames(count)));
}

/** A program with one piece of its text replaced. */
function changed(program, name, piece, replacement) {
  const source = readFileSync(program, 'utf8');
  assert.ok(source.includes(piece));
  return write(name, source.replace(piece, replacement));
}

/** An argclass program that finds a config file beside itself. */
export function withConfigFile(program) {
  write('.shiprc.json', CONFIG);
  const field = "static config = option.configFile({ find: ['.shiprc.json'] });";
  return changed(program, `config-${basename(program)}`, 'static verbose', `${field}\nstatic verbose`);
}

/** An argclass program that looks for three config layers, of which two exist. Gives it with its variables. */
export function withLayers(program) {
  write('.shiprc.json', CONFIG);
  mkdirSync(join(folder, 'xdg/ship'), { recursive: true });
  write('xdg/ship/config.json', '{ "verbose": false, "deploy": { "replicas": 5 } }');
  const field = "static config = option.configFile({ find: ['.shiprc.json'], user: 'ship/config.json' });";
  const layered = changed(program, `layers-${basename(program)}`, 'static verbose', `${field}\nstatic verbose`);
  return [layered, { env: { XDG_CONFIG_HOME: join(folder, 'xdg') } }];
}

export const withWideText = (program) => changed(program, `wide-${basename(program)}`, 'Labels', '标签');

/** A program with its libraries in one minified file. */
export function bundled(program) {
  const outfile = join(folder, `bundled-${basename(program)}`);
  buildSync({ entryPoints: [program], outfile, bundle: true, minify: true, platform: 'node', format: 'esm' });
  return outfile;
}

let builds = 0;

/** A program after `argclass build`, in a package of its own. Gives its launcher, with the variable for its cache. */
export function built(program) {
  const name = `built-${++builds}-${basename(program, '.js')}`;
  const cwd = join(folder, name);
  rmSync(cwd, { recursive: true, force: true });
  cpSync(program, join(cwd, 'source.js'));
  write(`${name}/package.json`, JSON.stringify({ name, type: 'module' }));
  write(`${name}/.shiprc.json`, CONFIG);
  execFileSync(process.execPath, [join(root, 'dist/cli.js'), 'build', 'source.js', '--out=.'], { cwd, stdio: 'pipe' });
  return [join(cwd, 'bin.cjs'), { env: { XDG_CACHE_HOME: join(cwd, 'cache') } }];
}

/**
 * The small program with `count` lazy subcommands. Those past `mounted` are in an object that argclass never sees,
 * which shows what the program's own file costs.
 */
export function lazyProgram(count, mounted = count) {
  const [head, tail] = readFileSync(join(here, 'programs/argclass.js'), 'utf8').split('export class App');
  write(
    'deploy.js',
    head
      .replace('class Deploy', 'export default class Deploy')
      .replace('argsOf(App)', 'argsOf(this.parent.constructor)'),
  );
  const entries = commandNames(count).map(
    (name) => `${name}: lazy(() => import('./${name}.js'), { summary: 'Run ${name}' })`,
  );
  const imports = `import { Command, lazy, meta, option, runCli, subcommands } from 'argclass';`;
  const app = `export class App${tail.replace('Deploy, Status', entries.slice(0, mounted).join(',\n'))}`;
  const spare = `export class Spare { static table = { ${entries.slice(mounted).join(',\n')} }; }`;
  return write(`lazy-${mounted}-of-${count}.js`, `${imports}\n${app}${spare}\n${REPORT}main();`);
}
