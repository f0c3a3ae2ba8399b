import { describe, expect, it } from '@jest/globals';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bash } from '../support/processes.js';
import { bin, esm, failure, projectWith } from './project.js';

const FILES = {
  'a.js': esm('export { App };'),
  'newer.js': esm('export { App };', 'static verbose = option.flag();'),
  'broken.js': esm('export { App };', "static a = option.flag().short('x'); static b = option.flag().short('x');"),
};
const done = (stdout) => ({ exitCode: 0, stdout, stderr: '' });

function project(files) {
  const { cwd, argclass } = projectWith({ ...FILES, ...files });
  const docs = (module, format, ...rest) => argclass('docs', module, '--format', format, ...rest);
  return { cwd, argclass, docs, read: (name) => readFileSync(join(cwd, name), 'utf8') };
}

describe('argclass docs', () => {
  it('takes --out - for stdout', () => {
    const { cwd, docs } = project();
    expect(docs('a.js', 'json', '--out', '-')).toEqual(docs('a.js', 'json'));
    expect(docs('a.js', 'json', '--out', '-', '--check')).toEqual(
      failure('--check needs a file, and "-" stands for stdout'),
    );
    expect(readdirSync(cwd)).not.toContain('-');
  });

  it.each([
    ['markdown', /^# ship\n/],
    ['man', /^\.TH "SHIP"/],
    ['json', /^\{\n {2}"formatVersion": 1/],
    ['schema', /^\{\n {2}"\$schema"/],
    ['skill', /^---\nname: "ship"\n/],
  ])('writes %s, finds it out of date, and writes it again', (format, start) => {
    const { docs, read } = project();
    const { stdout } = docs('a.js', format);
    expect(stdout).toMatch(start);
    expect(docs('a.js', format, '--out', 'new/file')).toEqual(done('Wrote new/file\n'));
    expect(docs('a.js', format, '--out', 'new/file', '--check')).toEqual(done('The file is up to date\n'));
    expect(docs('newer.js', format, '--out', 'new/file', '--check')).toEqual(
      failure('new/file is out of date', 'To write it, run this again without --check.'),
    );
    expect(read('new/file')).toContain(stdout.slice(0, -3));
    expect(docs('a.js', format, '--out', 'new/file')).toEqual(done('The file is up to date\n'));
    expect(docs('newer.js', format, '--out', 'new/file')).toEqual(done('Wrote new/file\n'));
    expect(read('new/file')).toContain('verbose');
  });

  it.each([
    ['markdown', '# ship\n\nShips things.\n\n```text\nship deploy\n```\n\n## Install\n'],
    ['markdown', FILES['a.js']],
    ['man', '.TH SHIP 1\n.SH NAME\n'],
    ['skill', '---\nname: "ship"\ndescription: "Mine"\n---\n\n# ship\n'],
    ['json', '{ "name": "ship" }'],
    ['schema', '{ "$schema": "./ship.schema.json", "verbose": true }'],
  ])("does not write %s over the author's own file (%#)", (format, mine) => {
    const { docs, read } = project({ mine });
    expect(docs('a.js', format, '--out', 'mine')).toEqual(
      failure(
        `mine exists, and was not written with --format ${format}`,
        'Name another file, or delete this one first.',
      ),
    );
    expect(read('mine')).toBe(mine);
  });

  it.each(['markdown', 'man', 'json', 'schema'])('takes %s without a mark for up to date, and marks it', (format) => {
    const { cwd, docs } = project();
    writeFileSync(join(cwd, 'file'), docs('a.js', format).stdout);
    expect(docs('a.js', format, '--out', 'file', '--check')).toEqual(done('The file is up to date\n'));
    expect(docs('a.js', format, '--out', 'file')).toEqual(done('Wrote file\n'));
    expect(docs('newer.js', format, '--out', 'file')).toEqual(done('Wrote file\n'));
    expect(readdirSync(cwd)).not.toContain('file.bak');
  });

  it.each([
    ['markdown', '# ship\n\nShips things.\n\n```text\nship deploy\n```\n\n**Take care**\n'],
    ['schema', '{ "$schema": "x", "properties": {}, "patternProperties": {}, "additionalProperties": false }'],
  ])("keeps a copy of an author's file that looks like its %s", (format, mine) => {
    const { docs, read } = project({ mine, 'mine.bak': 'older' });
    expect(docs('a.js', format, '--out', 'mine')).toEqual(
      done('mine has no mark of argclass docs and may be your own work, so it is kept as mine.2.bak\nWrote mine\n'),
    );
    expect([read('mine.bak'), read('mine.2.bak')]).toEqual(['older', mine]);
    expect(read('mine')).toContain('Written by argclass docs');
  });

  it('takes ~/ for the home directory', () => {
    const { cwd, read } = project();
    bash(`node '${bin}' docs a.js --format man --out=~/ship.1`, { cwd, env: { HOME: join(cwd, 'home') } });
    expect(read('home/ship.1')).toMatch(/^\.TH/);
    expect(readdirSync(cwd)).not.toContain('~');
  });

  it.each(["{ commandsTitle: 'Befehle' }", "async () => ({ default: { commandsTitle: 'Befehle' } })"])(
    "uses the settings of the root's base class, with the messages %s",
    (messages) => {
      const fields = `static settings = settings({ envPrefix: 'SHIP', messages: ${messages} });`;
      const { docs } = project({ 'de.js': esm('export class Root extends App {}', fields) });
      expect(docs('de.js', 'markdown').stdout).toMatch(/\*\*Befehle\*\*.*SHIP\\?_ENV/s);
      expect(docs('de.js', 'man').stdout).toContain('.SH "BEFEHLE"');
    },
  );

  it('leaves the old file whole when the program is broken, or the write fails', () => {
    const { cwd, docs, read } = project();
    docs('a.js', 'json', '--out', 'cli.json');
    const [old, names] = [read('cli.json'), readdirSync(cwd)];
    expect(docs('broken.js', 'json', '--out', 'cli.json').stderr).toMatch(/^Error: The program in broken.js/);
    expect(bash(`ulimit -f 1; node '${bin}' docs newer.js --format json --out cli.json`, { cwd })).toEqual(
      failure('Cannot write cli.json: file too large'),
    );
    expect([read('cli.json'), readdirSync(cwd)]).toEqual([old, names]);
  });

  it('writes where it was started, whatever the module does to the process', () => {
    const { docs, read } = project({
      'moving.js': esm("export { App }; process.chdir('node_modules'); process.exitCode = 3;"),
    });
    expect(docs('moving.js', 'man', '--out', 'ship.1')).toEqual(done('Wrote ship.1\n'));
    expect(read('ship.1')).toMatch(/^\.TH/);
  });

  it("gives a clear error if one of the program's texts throws", () => {
    const field = "static tag = option.flag().describe(() => { throw new Error('No git'); });";
    expect(project({ 'a.js': esm('export { App };', field) }).docs('a.js', 'man')).toEqual(
      failure('Cannot read the program in a.js: No git'),
    );
  });

  it('keeps a link a link, and the permissions of the file', () => {
    const { cwd, docs, read } = project({ real: '' });
    chmodSync(join(cwd, 'real'), 0o640);
    symlinkSync('real', join(cwd, 'link'));
    docs('a.js', 'markdown', '--out', 'link');
    expect(read('real')).toMatch(/^# ship/);
    expect([lstatSync(join(cwd, 'link')).isSymbolicLink(), statSync(join(cwd, 'real')).mode & 0o777]).toEqual([
      true,
      0o640,
    ]);
  });

  it("takes a man page of another day, with Windows' line ends, to be up to date", () => {
    const { cwd, docs, read } = project();
    const page = docs('a.js', 'man').stdout.replace(/\d{4}-\d\d-\d\d/, '2001-02-03');
    writeFileSync(join(cwd, 'ship.1'), page.replaceAll('\n', '\r\n'));
    expect(docs('a.js', 'man', '--out', 'ship.1', '--check').exitCode).toBe(0);
    docs('newer.js', 'man', '--out', 'ship.1');
    expect(read('ship.1')).not.toContain('2001');
  });

  it.each([
    ['--check', /^Error: Missing --out, which --check needs/],
    ['--out none --check', /^Error: none is missing\n/],
    ['--out node_modules', /directory/],
    ['--out a.js/b', /^Error: .*a\.js\/b/],
  ])('refuses %s', (line, pattern) => {
    const { exitCode, stderr } = project().docs('a.js', 'man', ...line.split(' '));
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(pattern)]);
  });
});

describe('argclass diff', () => {
  it.each([
    ['a.js', 'a.js', 0, /^No changes\n$/],
    ['a.js', 'newer.js', 0, /^safe {5}ship: .*--verbose.*\n$/],
    ['newer.js', 'a.js', 1, /^BREAKING ship: .*--verbose.*\n$/],
  ])('from %s to %s ends with %i', (before, after, exitCode, pattern) => {
    const { argclass, docs } = project();
    docs(before, 'json', '--out', 'cli.json');
    expect(argclass('diff', 'cli.json', after)).toEqual({
      exitCode,
      stdout: expect.stringMatching(pattern),
      stderr: '',
    });
  });

  const notOne = ['old.json is not the description of a program', 'Write one with "argclass docs --format json".'];

  it.each([
    ['{', notOne],
    ['null', notOne],
    ['{ "name": "ship" }', notOne],
    ['{ "formatVersion": 99 }', ['old.json was written by a newer release of argclass']],
  ])('refuses a file with %s', (text, lines) => {
    expect(project({ 'old.json': text }).argclass('diff', 'old.json', 'a.js')).toEqual(failure(...lines));
  });
});
