import type { Result } from '../declare/result.js';
import type { Run } from './run.js';

/** Prints the value of `Result.data()`. */
export async function printData(run: Run, { value, toText }: Result): Promise<void> {
  run.data = { value };
  run.stdout.write(`${toText ? toText(value as never) : JSON.stringify(value, null, 2)}\n`);
}
