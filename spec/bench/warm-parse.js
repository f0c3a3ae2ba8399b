import assert from 'node:assert/strict';
import { LINE, VALUES } from './line.js';
import { interleave } from './statistics.js';

const CALLS = 20_000;

const perCall = (started) => ((performance.now() - started) * 1000) / CALLS;

/** argclass is awaited each time, as a caller must. */
async function argclassTimer() {
  const [{ parseArgs }, { App }] = [await import('argclass'), await import('./programs/argclass.js')];
  return async () => {
    let result;
    const started = performance.now();
    for (let call = 0; call < CALLS; call++) result = await parseArgs(App, LINE);
    const time = perCall(started);
    assert.deepEqual({ ...result.command.argsOf(result.command.constructor), verbose: result.args.verbose }, VALUES);
    return time;
  };
}

/** Microseconds for one parse. */
export async function measureWarmParse(rounds) {
  const { parse } = await import('./programs/util.js');

  return interleave(
    {
      'argclass, warm parse, µs': await argclassTimer(),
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
