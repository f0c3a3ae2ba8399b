import { expect, it } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, root } from '../support/processes.js';
import { updated } from '../support/transcript.js';
import { pictureOf } from './picture.js';

it("shows in the README's picture what the main sample prints", () => {
  const screens = ['deploy --help', 'deploy web --env prd --dryrun'].map((line) => {
    const script = join(root, 'build/samples/ship/main.js');
    const { stdout, stderr } = node([script, ...line.split(' ')], { env: { FORCE_COLOR: '1' } });
    return `\x1b[32m$\x1b[39m ship ${line}\n${stdout}${stderr}`;
  });
  const path = join(root, 'docs/images/ship.svg');
  const actual = pictureOf(screens.join('\n'), 80);
  expect(actual).toBe(updated(path, actual, readFileSync(path, 'utf8')));
});
