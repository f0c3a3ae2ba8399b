import assert from 'node:assert/strict';
import { LINE, VALUES } from './line.js';
import { interleave } from './statistics.js';

const CALLS = 20_000;

/** Microseconds for one parse. argclass is awaited each time, as a caller must. */
export async function measureWarmParse(rounds) {
  const { parseArgs } = await import('argclass');
  const { App } = await import('./programs/argclass.js');
  const { parse } = await import('./programs/util.js');
  const perCall = (started) => ((performance.now() - started) * 1000) / CALLS;

  return interleave(
    {
      async 'argclass, warm parse, µs'() {
        let result;
        const started = performance.now();
        for (let call = 0; call < CALLS; call++) result = await parseArgs(App, LINE);
        const time = perCall(started);
        assert.deepEqual(
          { ...result.command.argsOf(result.command.constructor), verbose: result.args.verbose },
          VALUES,
        );
        return time;
      },
      'util, warm parse, µs'() {
        let result;
        const started = performance.now();
        for (let call = 0; call < CALLS; call++) result = parse(LINE);
        const time = perCall(started);
        assert.deepEqual([result.positionals, result.values.tag], [['deploy', 'web'], VALUES.tag]);
        return time;
      },
    },
    rounds,
  );
}
