import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { CliError, Command, meta, positional, Result, type Args, type CommandClass } from 'argclass';
import { Cloud } from '../app.js';

const INHERITED: (keyof Args<typeof Cloud>)[] = ['host', 'token', 'config', 'profile'];
const SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** A subcommand for each `cloud-NAME` in the PATH's absolute folders. The first of a name wins. */
export function findPlugins(): Record<string, CommandClass> {
  const plugins: Record<string, CommandClass> = {};
  for (const folder of (process.env.PATH ?? '').split(delimiter).filter(isAbsolute).reverse()) {
    for (const file of filesIn(folder)) {
      const name = /^cloud-([a-z][a-z\d-]*)$/.exec(file)?.[1];
      if (name) plugins[name] = pluginAt(join(folder, file), file);
    }
  }
  return plugins;
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function pluginAt(path: string, file: string): CommandClass {
  return class Plugin extends Command {
    static meta = meta({ summary: `Run ${file}`, group: 'Plugins', liftsRequirements: true });
    static words = positional.rest({ everything: true });

    run({ words }: Args<typeof Plugin>) {
      // What was typed before the plugin's name holds for the plugin's own calls of `cloud`.
      const typed = INHERITED.filter((field) => this.sourceOf(Cloud, field).kind === 'argv');
      const variables = typed.map((field) => [`CLOUD_${field.toUpperCase()}`, String(this.argsOf(Cloud)[field])]);
      return start(path, words, { ...this.env, ...Object.fromEntries(variables) });
    }

    // For `cloud help NAME`.
    async onHelp() {
      return Result.forceExit(await start(path, ['--help'], this.env));
    }
  };
}

/** Resolves to the program's exit code. The program decides what a signal does. */
async function start(path: string, words: string[], env: NodeJS.ProcessEnv): Promise<number> {
  const child = spawn(path, words, { stdio: 'inherit', env });
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  SIGNALS.forEach((signal) => process.on(signal, forward));
  await once(child, 'exit')
    .catch((cause: unknown) => Promise.reject(new CliError(`Cannot run ${path}`, { cause })))
    .finally(() => SIGNALS.forEach((signal) => process.off(signal, forward)));
  return child.signalCode ? 128 + constants.signals[child.signalCode] : (child.exitCode ?? 1);
}
