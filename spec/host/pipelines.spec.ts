import { expect, it } from '@jest/globals';
import { execute } from 'argclass';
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

it('gives text to an output that has only write', async () => {
  const texts = [];
  expect(await execute(Copy, [], { stdout: { write: (text) => void texts.push(text) } })).toBe(0);
  expect(texts).toEqual(COPIED.split(/(?<=\n)/));
});

it("keeps such an output's other members", async () => {
  class Log {
    #lines = [];
    columns = 33;
    write = (text) => this.#lines.push(text);
    count() {
      return this.#lines.length;
    }
  }
  class Counting extends Copy {
    run() {
      this.stdout.write('a');
      return this.stdout.count() + this.stdout.columns;
    }
  }
  expect(await execute(Counting, [], { stdout: new Log() })).toBe(34);
});
