import { describe, expect, it } from '@jest/globals';
import { lazy, meta, subcommands } from 'argclass';
import { describeCli, diffCli, toManPage, toMarkdown } from 'argclass/docs';
import { marked } from 'marked';
import { readFileSync } from 'node:fs';
import { describeWith, fixture, spawned } from '../../support/processes.js';
import { commandWith } from '../../support/programs.js';
import { Ship } from '../../support/ship.js';
import { AWKWARD, Awkward } from './awkward-program.js';

const data = await describeCli(Awkward);

describe('describeCli', () => {
  it('gives the same plain JSON every time, without secrets or styles', async () => {
    const json = JSON.stringify(data);
    expect(await describeCli(Awkward)).toStrictEqual(JSON.parse(json));
    expect(json).not.toMatch(/hunter2|u001b/);
  });

  it('covers the whole interface', () => {
    const [token, now, big] = data.command.arguments;
    expect([token, now, big]).toMatchObject([
      { longNames: ['token'], kind: 'string', env: 'TOKEN', secret: true, hasUnlistedDefault: true },
      { hasUnlistedDefault: true },
      { kind: 'bigint', collection: 'list', min: 1, max: null, default: [['1']], deprecated: 'use less' },
    ]);
    expect(data).toMatchObject({
      formatVersion: 1,
      syntax: { bundling: false },
      command: { rules: [{ kind: 'exclusive', fields: ['json', 'yaml'] }] },
    });
    expect(data.command.subcommands[0]).toMatchObject({
      aliases: ['m'],
      isDefault: true,
      arguments: [{ field: 'steps' }, { choices: ['a|b', '`'] }],
    });
  });

  it('ends for a command that contains itself', async () => {
    const { command } = await describeCli(commandWith({ command: (C) => subcommands({ again: lazy(async () => C) }) }));
    expect(command.subcommands).toMatchObject([{ name: 'again', subcommands: [] }]);
  });

  it('still reads a stored description of format 1', async () => {
    const stored = JSON.parse(readFileSync(fixture('description-1.json'), 'utf8'));
    expect(diffCli(stored, await describeCli(Ship))).toEqual([]);
    expect(toMarkdown(stored)).toContain('## ship deploy');
  });

  it.each([
    [{ ...data, formatVersion: 99 }, 'needs a newer release'],
    [JSON.stringify(data), 'Expected a description'],
    [{ ...data, command: { name: 'x' } }, 'Expected a description'],
  ])('%# is told from what is no description', (wrong, text) => {
    for (const use of [toMarkdown, toManPage, (other) => diffCli(other, data)]) expect(() => use(wrong)).toThrow(text);
  });
});

describe('toMarkdown', () => {
  const html = marked(toMarkdown(data));
  const text = html
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|quot|#39|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' })[name]);

  it('keeps an author’s text as text', () => {
    // Once for each place that it was given.
    expect(AWKWARD.map((line) => text.split(line).length - 1)).toEqual(AWKWARD.map(() => 7));
    expect(html).not.toMatch(/<(tag|em|del|ol|hr)\b|href="x"|\x1b|hunter2|unseen|internal/);
  });

  it.each([
    ['See X.', 'https://example.com/my_tool/a#b'],
    ['(X)', 'https://example.com/~a/_b_/c_(d)?e=1&f=*'],
    ['詳しくはXを参照。', 'https://example.com/docs'],
    ['Xを参照。', 'https://example.com/'],
    ['请访问X了解详情。', 'https://example.com/a_b'],
    ['詳しくはX。', 'https://example.com/wiki/東京', 'https://example.com/wiki/%E6%9D%B1%E4%BA%AC'],
    ['See X.', 'https://example.com/JR東', 'https://example.com/JR%E6%9D%B1'],
    ['At X, too', 'www.example.com/_a#b', 'http://www.example.com/_a#b'],
    ['Write to X!', 'the_team@example.com', 'mailto:the_team@example.com'],
  ])('makes a working link in %j of %s', async (sentence, address, target = address) => {
    const description = sentence.replace('X', address);
    const page = marked(toMarkdown(await describeCli(commandWith({ meta: meta({ description }) }))));
    expect(page.replaceAll('&amp;', '&')).toContain(
      `<p>${sentence.replace('X', `<a href="${target}">${address}</a>`)}</p>`,
    );
  });

  it('links each subcommand to its heading', () => {
    expect([...html.matchAll(/<h\d>(.*?)</g)].map(([, title]) => title)).toEqual([
      'odd',
      'odd db:migrate',
      'odd dbmigrate',
    ]);
    expect([...html.matchAll(/href="(.*?)"/g)].map(([, link]) => link)).toEqual([
      '#odd-dbmigrate',
      '#odd-dbmigrate-1',
      '#odd',
      '#odd',
    ]);
  });
});

describeWith(['mandoc'], 'toManPage', () => {
  it.each([Awkward, Ship, commandWith({})])('%# passes the lint', async (program) => {
    const input = toManPage(await describeCli(program));
    expect(spawned('mandoc', ['-T', 'lint'], { input })).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  });

  it('keeps an author’s text as text', () => {
    const { stdout } = spawned('mandoc', ['-T', 'utf8', '-O', 'width=200'], {
      input: toManPage(data, { date: '2020-02-03' }),
    });
    const lines = stdout
      .replace(/.\x08/gu, '')
      .replaceAll('\xa0', ' ')
      .split('\n')
      .map((line) => line.trim());
    expect(AWKWARD.filter((line) => lines.filter((shown) => shown === line).length < 5)).toEqual([]);
    expect(lines.join('\n')).toMatch(/ENVIRONMENT\nTOKEN.*2020-02-03/s);
    expect(stdout).not.toMatch(/\x1b|hunter2|unseen/);
  });

  it('keeps the spaces of an example, tab stops and a long URL', async () => {
    const url = `https://example.com/${'my-tool/'.repeat(12)}a`;
    const description = `See ${url}\na\tb\nlonger\tb`;
    const input = toManPage(
      await describeCli(commandWith({ meta: meta({ description, examples: ["cut -d '   '"] }) })),
    );
    const text = spawned('mandoc', ['-T', 'ascii'], { input }).stdout.replace(/.\x08/g, '');
    for (const part of [url, 'a       b', 'longer  b', "cut -d '   '"]) expect(text).toContain(part);
  });
});

it('lets a man page break Japanese between letters, but not before a full stop or in a path', async () => {
  const description = '見る。/a/東京/b';
  const page = toManPage(await describeCli(commandWith({ meta: meta({ summary: 'x', description }) })));
  expect(page).toContain(String.raw`\[u898B]\:\[u308B]\[u3002]/a/\[u6771]\[u4EAC]/b`);
});
