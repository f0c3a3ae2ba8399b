import { beforeAll, expect, it } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { replay } from '../support/transcript.js';
import { VERSIONS } from './commits.js';
import { describeReleased, transpile } from './release.js';

const stepsOf = (transcript) =>
  transcript.split(/^(?=\$ )/m).map((step) => {
    const [, line, output, exitCode = '0'] = /^(.*)\n([^]*?)(?:\[exit (\d+)\]\n)?$/.exec(step);
    return { line, output, exitCode };
  });

/** What a step must still print. The wording and layout of help and of usage errors are not promised. */
function promised({ line, output }, version) {
  const having = (start, words) => {
    const ahead = words.map((word) => `(?=[^]*${literal(word)})`).join('');
    return expect.stringMatching(new RegExp(`^${ahead}${literal(start)}`));
  };
  // The error still names the words and arguments that were at fault.
  if (output.endsWith(' for usage.\n'))
    return having('Error: ', output.match(/(?<=^Error: .*)("[\w-]+"|<\w+>|--\w+)/gm));
  // Help still follows the program's own heading, and has every option unless the line cuts it short.
  if (/^Usage: /m.test(output))
    return having(/^[^]*?Usage: /.exec(output)[0], line.includes('|') ? [] : output.match(/--[a-z-]+/g));
  // Since 0.4, `confirm` names only the reason that holds.
  if (version !== '0.2.0') return output.replace(' without a terminal, or under CI', ' without a terminal');
  // Since 0.3, a tool's data comes as a last text too, as docs/upgrading.md says.
  return output.replace(
    /\],"structuredContent":(.*)(?=\},"jsonrpc")/,
    (rest, data) => `,${JSON.stringify({ type: 'text', text: data })}${rest}`,
  );
}

const literal = (text) => text.replace(/[^\w ]/g, (sign) => (sign === '\n' ? sign : `\\${sign}`));

function checkSamples(folder, version) {
  const samples = join(folder, 'samples');
  const names = readdirSync(samples).filter((name) => !name.includes('.'));
  beforeAll(() => transpile(samples));

  it.each(names)('%s does what its transcript shows', (name) => {
    const cwd = join(samples, name);
    const transcript = readFileSync(join(cwd, 'transcript.txt'), 'utf8');
    expect(stepsOf(replay(transcript, { [name]: join(cwd, 'main.js') }, cwd))).toEqual(
      stepsOf(transcript).map((step) => ({ ...step, output: promised(step, version) })),
    );
  });
}

for (const version of VERSIONS) describeReleased(version, 'the samples', ['samples'], checkSamples);
