// The converter prints values that a module has computed. None can come from a variable if the module sees none.
import { syncBuiltinESMExports } from 'node:module';
import { placeholderFor } from '../import/placeholder.js';

/** The values that the module is not to see. */
const real = { ...process.env };
const read = new Set<string>();

/** The variables that the module has asked for. */
export function variablesRead(): string[] {
  return [...read];
}

/** The variables that the module has asked for, and that are set. */
export function variablesMissed(): string[] {
  return variablesRead().filter((name) => real[name] !== undefined);
}

/**
 * From now on every variable looks unset, even one that the module sets, as dotenv does. With `givesPlaceholders`, a
 * variable that is set has a placeholder for its value.
 */
export function hideVariables(givesPlaceholders: boolean): void {
  const outer = process.env;
  // Deno's `import { env }` does not follow `process.env`. The system's own calls need the variables that are kept.
  for (const name of Object.keys(real)) if (!/^(?:HOME|USERPROFILE|SYSTEMROOT)$/i.test(name)) delete outer[name];
  const isShown = (name: string): boolean => givesPlaceholders && Object.hasOwn(real, name);

  function get(target: object, name: string | symbol): unknown {
    if (typeof name === 'symbol' || name in target) return Reflect.get(target, name);
    // `process.loadEnvFile()` sets variables in `outer`, and stop-at-parse.ts listens to it.
    const value = outer[name] ?? real[name];
    if (value !== undefined) real[name] = value;
    if (isCalledByNode(get)) return value;
    read.add(name);
    return isShown(name) ? placeholderFor(name) : undefined;
  }

  process.env = new Proxy(
    {},
    {
      get,
      set: (_target, name, value) => Reflect.set(real, name, value),
      // For a module that copies `process.env`, or hands it to a schema.
      has: (_target, name) => get({}, name) !== undefined,
      ownKeys: () => Object.keys(real).filter(isShown),
      getOwnPropertyDescriptor: (_target, name) =>
        isShown(String(name))
          ? { value: placeholderFor(String(name)), enumerable: true, configurable: true }
          : undefined,
    },
  );
  syncBuiltinESMExports();
}

/** Whether Node's own code, such as its loader, has called a function. */
function isCalledByNode(callee: (...parameters: never) => unknown): boolean {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const trace: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { prepareStackTrace: (_error: Error, sites: unknown) => sites, stackTraceLimit: 1 });
  Error.captureStackTrace(trace, callee);
  const file = trace.stack?.[0]?.getFileName();
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return !!file?.startsWith('node:');
}
