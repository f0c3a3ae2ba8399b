/** What a step gives that is synchronous unless it meets a promise. An `await` costs more than reading a word. */
export type Waiting = Promise<unknown> | undefined;

/** Calls a step again after each promise that it returns, until it returns none. */
export function untilDone(step: () => Waiting): Waiting {
  const waiting = step();
  return waiting && resume(waiting, step);
}

async function resume(first: Waiting, step: () => Waiting): Promise<void> {
  for (let waiting = first; waiting; waiting = step()) await waiting;
}
