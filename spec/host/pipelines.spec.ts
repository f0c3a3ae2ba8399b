import { describe, expect, it } from '@jest/globals';
import { Command, execute, streamFor } from 'argclass';
import { createReadStream } from 'node:fs';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Copy } from '../fixtures/copying.js';
import { bash, fixture, folderWith, node } from '../support/processes.js';
import { run } from '../support/programs.js';

const COPIED = `${'é\n'.repeat(12)}ENOENT\nENOENT\nlast\n`;
const env = { MAIN: '1', PROGRAM: fixture('copying.js') };

it('leaves this.stdout open after pipelines, failed ones too, under invoke', async () => {
  expect(await run(Copy, '')).toEqual({ exitCode: 0, stdout: COPIED, stderr: '' });
});

it.each(['| cat', '> out; cat out'])('does so under runCli with %s', (redirection) => {
  const result = bash(`set -eo pipefail; node "$PROGRAM" ${redirection}`, { env, cwd: folderWith() });
  expect(result).toEqual({ exitCode: 0, stdout: COPIED, stderr: '' });
});

it('does so for a socket', () => {
  expect(node([env.PROGRAM], { env })).toEqual({ exitCode: 0, stdout: COPIED, stderr: '' });
});

describe('streamFor', () => {
  class Streaming extends Command {
    async run() {
      const bytes = Buffer.from('é\n');
      await pipeline([bytes.subarray(0, 1), bytes.subarray(1)], streamFor(this, 'stdout'));
      await pipeline(createReadStream('missing'), streamFor(this, 'stdout')).catch(() => {});
      await pipeline(['note'], streamFor(this, 'stderr'));
      this.stdout.write('last\n');
    }
  }

  it('serves a pipeline under invoke', async () => {
    expect(await run(Streaming, '')).toEqual({ exitCode: 0, stdout: 'é\nlast\n', stderr: 'note' });
  });

  it('gives text to an output that has only write, and leaves a stream open', async () => {
    const texts = [];
    const stderr = new PassThrough();
    expect(await execute(Streaming, [], { stdout: { write: (text) => void texts.push(text) }, stderr })).toBe(0);
    expect([texts, String(stderr.read()), stderr.writableEnded]).toEqual([['é\n', 'last\n'], 'note', false]);
  });
});
