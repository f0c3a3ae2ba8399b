import { Command, None, parseArgs } from 'argclass';
import { invoke } from 'argclass/testing';

/** A command with these static fields. A function among them gets the class, for rules. */
export function commandWith(fields, Base = Command) {
  const Test = class extends Base {
    run() {}
  };
  for (const [name, field] of Object.entries(fields)) {
    const value = typeof field === 'function' ? field(Test) : field;
    Object.defineProperty(Test, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return Test;
}

export const wordsOf = (line) => (Array.isArray(line) ? line : line.split(' ').filter(Boolean));

const silent = { write() {} };
export const quiet = { env: {}, stdout: silent, stderr: silent };

export const parse = (program, line, config) => parseArgs(program, wordsOf(line), { ...quiet, ...config });
export const run = (program, line, config) => invoke(program, wordsOf(line), config);

/** The values of a line that must parse. */
export async function valuesOf(program, line, config) {
  const result = await parse(program, line, config);
  if (!result.ok) throw new Error(`The line did not parse: ${JSON.stringify(result.errors)}`);
  return result.args;
}

export const messagesOf = async (program, line, config) =>
  (await parse(program, line, config)).errors?.map(({ message }) => message);
export const codesOf = async (program, line, config) =>
  (await parse(program, line, config)).errors?.map(({ code }) => code);
export const hintOf = async (program, line, config) =>
  (await parse(program, line, config)).errors.flatMap(({ hint }) => hint ?? []).join('\n');
export const helpOf = async (program, line = '--help', config) => (await run(program, line, config)).stdout;

/** Values as plain data: a subcommand is its own values, and `None` is null. */
export function plain(args) {
  const flatten = (value) =>
    value instanceof Command ? plain(value.argsOf(value.constructor)) : value === None ? null : value;
  return Object.fromEntries(Object.entries(args).map(([field, value]) => [field, flatten(value)]));
}
