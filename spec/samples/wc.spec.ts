import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { bash, describeWith, folderWith, root } from '../support/processes.js';

const cwd = folderWith({
  'a.txt': 'one two\n\tthree  four\nno newline',
  'b c.txt': 'grüße 日本語\r\n😀 e\u0301\vx\n\n',
  '-l': 'a file named like an option\n',
  empty: '',
  'big.txt': 'é word\n'.repeat(30_000),
  'dir/x': '',
});
const GNU = bash('wc --version').stdout.includes('GNU') ? 'wc' : 'gwc';

describeWith([GNU], 'the wc sample', () => {
  it.each([
    ...['', '-l', '-w', '-c', '-m', '-L', '-Lmcwl', '--words --lines', '--max-line-length --chars --bytes'].map(
      (options) => `WC ${options} a.txt 'b c.txt' empty`,
    ),
    'WC -l a.txt',
    'WC big.txt -mw',
    'WC -- -l',
    'WC < a.txt',
    'cat a.txt | WC',
    'cat a.txt | WC -c',
    'cat a.txt | WC -l - big.txt',
    'WC missing a.txt dir',
  ])('prints what GNU wc does for: %s', (line) => {
    const theirs = bash(line.replace('WC', GNU), { cwd });
    const ours = bash(line.replace('WC', 'node "$SAMPLE"'), {
      cwd,
      env: { SAMPLE: join(root, 'build/samples/wc/main.js') },
    });
    expect(ours).toEqual({ ...theirs, stderr: theirs.stderr.replaceAll('gwc', 'wc') });
  });
});
