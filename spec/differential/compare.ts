import { expect, it } from '@jest/globals';
import { Result } from 'argclass';
import fc from 'fast-check';
import { runs } from '../support/arbitraries.js';
import { run, wordsOf } from '../support/programs.js';

export const VERSION = '3.1.4';

/** A reading is the values, or else `'refused'`, `'version'` or `'help of kiln fire'`. */
export const helpIn = (text) => `help of ${/^(?:Usage: )?(kiln(?: [a-z]+)?)/.exec(text)[1]}`;

/** What a command's `run` returns, for `readerOf` to find. */
export const reading = (values) => Result.data(values, () => '');

export const readerOf = (program, config) => async (words) => {
  const { exitCode, stdout, data } = await run(program, words, config);
  if (exitCode !== 0) return 'refused';
  return data ?? (stdout === `${VERSION}\n` ? 'version' : helpIn(stdout));
};

/** Lines of up to six pieces. A piece is a few words that belong together, and an odd one is drawn less often. */
export function linesOf({ starts, usual, odd }) {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...usual), weight: 9 },
    { arbitrary: fc.constantFrom(...odd), weight: 1 },
  );
  return fc
    .tuple(fc.constantFrom(...starts), fc.array(piece, { maxLength: 6 }))
    .map(([start, pieces]) => [start, ...pieces].flatMap(wordsOf));
}

/**
 * Declares the tests of one pair of readers. Each of `differences` has a line that shows it, with both readings. Where
 * generated lines can show it too, `excuses(words, theirs, ours)` says which may.
 */
export function compare({ theirs, ours, agreed, differences, lines }) {
  const like = (expected) => (typeof expected === 'string' ? expected : expect.objectContaining(expected));
  const both = async (words) => ({ theirs: await theirs(words), ours: await ours(words) });

  it.each(agreed)('reads "%s" alike, as %j', async (line, expected) => {
    const read = await both(wordsOf(line));
    expect(read.theirs).toEqual(like(expected));
    expect(read.ours).toEqual(read.theirs);
  });

  it.each(differences.map((difference) => [difference.title, difference]))('differs: %s', async (_, difference) => {
    const read = await both(wordsOf(difference.line));
    expect(read).toEqual({ theirs: like(difference.theirs), ours: like(difference.ours) });
    expect(read.ours).not.toEqual(read.theirs);
  });

  it('reads generated lines alike, but for those differences', async () => {
    let [excused, valid] = [0, 0];
    const property = fc.asyncProperty(lines, async (words) => {
      const read = await both(words);
      try {
        expect(read.ours).toEqual(read.theirs);
        if (typeof read.ours === 'object') valid++;
      } catch (error) {
        if (!differences.some(({ excuses }) => excuses?.(words, read.theirs, read.ours))) throw error;
        excused++;
      }
    });
    // yargs is slow to set up, and must be for each line.
    const numRuns = Math.ceil(runs.numRuns / 2);
    await fc.assert(property, { ...runs, numRuns });
    // Neither the excuses nor lines that both refuse may be what makes this pass.
    expect(excused).toBeLessThan(numRuns / 10);
    expect(valid).toBeGreaterThan(numRuns / 3);
  });
}
