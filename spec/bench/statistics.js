/** The median, and the quartiles as the spread. */
export function summarize(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { median: at(0.5), low: at(0.25), high: at(0.75), samples };
}

/** Measures each case once a round, each round starting one further on, so that a busy moment hits all alike. */
export async function interleave(cases, rounds) {
  const names = Object.keys(cases);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [at] of names.entries()) {
      const name = names[(at + round + 1) % names.length];
      const sample = await cases[name]();
      // The first round only fills the caches.
      if (round >= 0) samples[name].push(sample);
    }
  }
  return Object.fromEntries(names.map((name) => [name, summarize(samples[name])]));
}

/** The times of each case but `bare`, less those of `bare` in the same round. */
export function aboveBare({ bare, ...others }) {
  const above = ({ samples }) => summarize(samples.map((time, round) => time - bare.samples[round]));
  return Object.fromEntries(Object.entries(others).map(([name, times]) => [name, above(times)]));
}

export function shown({ median, low, high }) {
  return `${median.toFixed(2)} (${low.toFixed(2)} to ${high.toFixed(2)})`;
}

export function printTable(header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log(`\n${[line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n')}`);
}
