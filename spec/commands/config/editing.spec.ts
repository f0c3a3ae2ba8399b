import { lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { option } from 'argclass';
import fc from 'fast-check';
import { parse } from 'yaml';
import { runs } from '../../support/arbitraries.js';
import { valuesOf } from '../../support/programs.js';
import { programWith, SKY } from '../../support/settings.js';

// Each case writes several times, and waits for the disk.
const fewerRuns = { ...runs, numRuns: Math.ceil(runs.numRuns / 5) };

async function after(name, text, line) {
  const { sky, stored } = programWith(SKY, { name, text });
  expect(await sky(`config ${line}`)).toMatchObject({ exitCode: 0, stderr: '' });
  return stored();
}

describe('a JSON file', () => {
  it.each([
    [undefined, 'set deploy.replicas 2', '{\n  "deploy": {\n    "replicas": 2\n  }\n}\n'],
    ['// mine', 'set host h', '// mine\n{\n  "host": "h"\n}\n'],
    ['// null\nnull\n', 'set host h', '// null\n{\n  "host": "h"\n}\n'],
    ['{ // mine\n}', 'set host h', '{ // mine\n  "host": "h"\n}'],
    ['{\n\t"x": [1,  1.10] // x\n}\n', 'set host h', '{\n\t"x": [1,  1.10], // x\n\t"host": "h"\n}\n'],
    ['{\r\n  "x": 1,\r\n}\r\n', 'set tags a b', '{\r\n  "x": 1,\r\n  "tags": ["a", "b"],\r\n}\r\n'],
    ['{ "x": 1 }', 'set deploy.replicas 2', '{ "x": 1, "deploy": { "replicas": 2 } }'],
    ['{\n  "host":  "a",  // h\n  "x": 1\n}', 'set host b', '{\n  "host":  "b",  // h\n  "x": 1\n}'],
    ['{\n  "tags": [\n    "a" // a\n  ]\n}', 'set tags b', '{\n  "tags": ["b"]\n  // a\n}'],
    ['{\n  // h\n  "host": "a",\n  "x": 1\n}', 'unset host', '{\n  // h\n  "x": 1\n}'],
    ['{\n  "x": 1, // x\n  "host": "a", // h\n  "y": 1\n}', 'unset host', '{\n  "x": 1, // x\n  // h\n  "y": 1\n}'],
    ['{\n  "x": 1, // x\n  "host": "a"\n}', 'unset host', '{\n  "x": 1 // x\n}'],
    ['{\n  "host": "a",\n}', 'unset host', '{\n}'],
  ])('%j after %s is %j', async (text, line, expected) => {
    expect(await after('config.json', text, line)).toBe(expected);
  });
});

describe('a YAML file', () => {
  it.each([
    [undefined, 'set deploy.replicas 2', 'deploy:\n  replicas: 2\n'],
    ['# mine\n', 'set host no', '# mine\n\nhost: "no"\n'],
    ['x:   007   # x\n\n\ny: [ 1.10 ]\nz:', 'set host h', 'x:   007   # x\n\n\ny: [ 1.10 ]\nz:\nhost: h\n'],
    ['x:  1\r\nhost: a # h\r\ny:  2\r\n', 'set host b', 'x:  1\r\nhost: b # h\r\ny:  2\r\n'],
    [
      'deploy:\n    env: prod\nx:\n- 1\n',
      'set deploy.replicas 2',
      'deploy:\n    env: prod\n    replicas: 2\nx:\n- 1\n',
    ],
    ['deploy:\nx: >\n  a\n  b\n', 'set deploy.replicas 2', 'deploy:\n  replicas: 2\nx: >\n  a\n  b\n'],
    ['%YAML 1.1\n---\nx: !!int 3\n', 'set tags 1:30 a', '%YAML 1.1\n---\nx: !!int 3\ntags: ["1:30", a]\n'],
    [
      'x: &d\n  env: prod\ndeploy:\n  <<: *d\n',
      'set deploy.env staging',
      'x: &d\n  env: prod\ndeploy:\n  <<: *d\n  env: staging\n',
    ],
    ['tags:\n  - a # a\nx: 1\n', 'set tags b', '# a\ntags: [b]\nx: 1\n'],
    ['# top\nhost: a # h\nx: 1\n', 'unset host', '# top\n# h\nx: 1\n'],
    ['deploy:\n  env: prod\nx: 1\n', 'unset deploy.env', 'deploy: {}\nx: 1\n'],
    ['host: |\n  a\nx: {a, b}\n? y\n', 'set host b', 'host: b\nx: {a, b}\n? y\n'],
    ['---\n---\nx: 1\n...\n---\n', 'set host h', '---\n---\nx: 1\nhost: h\n...\n---\n'],
    ['---\n# mine\n', 'set host h', '---\n# mine\nhost: h\n'],
    ['deploy: {}\n', 'set deploy.env prod', 'deploy:\n  env: prod\n'],
  ])('%j after %s is %j', async (text, line, expected) => {
    expect(await after('config.yaml', text, line)).toBe(expected);
  });

  it.each([
    ['host: &h a\nx: *h\n', 'set host b'],
    ['deploy: &d\n  env: prod\nx: *d\n', 'set deploy.env staging'],
    ['x: &d\n  env: prod\ndeploy: *d\n', 'set deploy.env staging'],
    ['x: &d\n  env: prod\ndeploy:\n  <<: *d\n', 'unset deploy.env'],
  ])('%j is left alone by %s, which would change another key', async (text, line) => {
    const { sky, stored } = programWith(SKY, { name: 'config.yaml', text });
    expect((await sky(`config ${line}`)).stderr).toContain('cannot be changed on its own');
    expect(stored()).toBe(text);
  });
});

describe.each([
  ['config.json', (host) => `{\r\n  "é": 1,\r\n  "host": "${host}"\r\n}\r\n`, '{\n  "a": 1\n  "b": 2\n}'],
  ['config.yaml', (host) => `é: 1\r\nhost: ${host}\r\n`, 'a: 1\nb: 2\n\tc: 3\n'],
])('%s', (name, textWith, broken) => {
  it.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('stays %s', async (_, encode) => {
    const { sky, path } = programWith(SKY, { name, text: encode(textWith('a')) });
    await sky('config set host b');
    expect(readFileSync(path)).toEqual(encode(textWith('b')));
  });

  it('stays a link', async () => {
    const { sky, path, folder, stored } = programWith(SKY, {
      name,
      files: { 'home/sky/.keep': '', real: textWith('a') },
    });
    symlinkSync(join(folder, 'real'), path);
    await sky('config set host b');
    expect([lstatSync(path).isSymbolicLink(), stored()]).toEqual([true, textWith('b')]);
  });

  it('is left alone if it cannot be parsed, with an error that gives the line', async () => {
    const { sky, stored, path } = programWith(SKY, { name, text: broken });
    expect((await sky('config set host b')).stderr).toContain(`Cannot change "${path}": line 3`);
    expect(stored()).toBe(broken);
  });

  it('loses no change of several writers', async () => {
    const { sky, stored } = programWith(SKY, { name });
    const names = [...'abcdefgh'];
    await Promise.all(names.map((profile) => sky(`config set host h --profile ${profile}`)));
    expect(Object.keys(parse(stored()).profiles).sort()).toEqual(names);
  });

  it('gives back whatever was set', async () => {
    const tricky = [
      'no',
      '1.10',
      '&x',
      '*x',
      'a\nb',
      '\r\n',
      '',
      ' ',
      '~',
      'null',
      '<<',
      '__proto__',
      '#',
      ': ',
      '- ',
      '"',
      '\\',
      '\uFEFF',
      '\x1b[1m',
      '\x85',
    ];
    const text = fc
      .array(fc.oneof(fc.constantFrom(...tricky), fc.string({ unit: 'binary', maxLength: 3 })), {
        minLength: 1,
        maxLength: 2,
      })
      .map((parts) => parts.join(''));
    const fields = { one: option.string(), many: option.string().list(), pairs: option.string().keyValue() };
    const { sky, App, cwd, env, stored } = programWith(fields, { name });
    const mapKey = text.filter((key) => key && !key.includes('='));
    const property = fc.asyncProperty(text, text, mapKey, async (one, other, key) => {
      for (const words of [
        ['one', one],
        ['many', one, other],
        ['pairs', `${key}=${other}`],
      ]) {
        expect(await sky(['config', 'set', '--', ...words])).toMatchObject({ exitCode: 0, stderr: '' });
        expect((await sky(['config', 'get', words[0]])).stdout).toBe(`${words.slice(1).join('\n')}\n`);
      }
      expect(await valuesOf(App, [], { cwd, env })).toMatchObject({
        one,
        many: [one, other],
        pairs: new Map([[key, other]]),
      });
      expect(parse(stored(), { version: '1.1' }).many).toEqual([one, other]);
    });
    await fc.assert(property, fewerRuns);
  });

  it('keeps every comment through any changes', async () => {
    const text = name.endsWith('json')
      ? '//0\n{ //1\n  "host": /*2*/ "a", //3\n  //4\n  "tags": [ //5\n "a", //6\n "b" ],\n  "deploy": { //7\n "env": "prod" //8\n, "replicas": 1, }, "x": 1 //9\n}'
      : '#0\n\n#1\nhost: a #2\n#3\ntags: #4\n  - a #5\n  #6\n  - b\ndeploy: #7\n  env: prod #8\n  replicas: 1\nx: 1\n#9\n';
    const sets = ['host b', 'tags c', 'deploy.env staging', 'deploy.replicas 2', 'db.port 1'];
    const lines = fc.constantFrom(...sets.flatMap((words) => [`set ${words}`, `unset ${words.split(' ')[0]}`]));
    const property = fc.asyncProperty(fc.array(lines, { maxLength: 8 }), async (changes) => {
      const { sky, stored } = programWith(SKY, { name, text });
      for (const line of changes) expect(await sky(`config ${line}`)).toMatchObject({ exitCode: 0, stderr: '' });
      expect(
        stored()
          .match(/(?<=[#/*])\d/g)
          .sort()
          .join(''),
      ).toBe('0123456789');
    });
    await fc.assert(property, fewerRuns);
  });
});
