import { expect, it } from '@jest/globals';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../support/processes.js';
import { page, pages } from './pages.js';

const anchorOf = ({ text }) =>
  text
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

it.each(pages.map((found) => [found.path, found]))('%s links only to what exists', (path, { all }) => {
  const leadsNowhere = ({ href }) => {
    const [file, anchor] = href.split('#');
    const target = file ? join(dirname(path), file) : path;
    return anchor ? !page(target)?.all('heading').map(anchorOf).includes(anchor) : !existsSync(join(root, target));
  };
  expect([...all('link'), ...all('image')].filter(leadsNowhere).map(({ href }) => href)).toEqual([]);
});

it('lists every page in the README', () => {
  const listed = page('README.md')
    .all('table')
    .at(-1)
    .raw.matchAll(/\]\((docs\/.*?)\)/g);
  expect(['README.md', ...Array.from(listed, ([, path]) => path)].sort()).toEqual(pages.map(({ path }) => path).sort());
});

it('lists every error code', () => {
  const source = readFileSync(join(root, 'lib/core/declare/usage-error.ts'), 'utf8');
  const { rows } = page('docs/reference/errors.md').all('table').at(-1);
  expect(rows.map(([{ tokens }]) => tokens[0].text)).toEqual(source.match(/(?<=\| ')[a-z-]+/g));
});
