import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { CliError, type Command } from 'argclass';
import type { Jobs, InspectionRequest } from './inspector/main.js';
import type { Reply } from './inspector/reply.js';

/**
 * Does a job of inspector/main.ts on an author's module, in a child process. The module gets no words and no input,
 * and what it prints goes to stderr.
 */
export async function inspect<Job extends keyof Jobs>(
  command: Command,
  job: Job,
  ...parameters: Parameters<Jobs[Job]>
): Promise<Awaited<ReturnType<Jobs[Job]>>> {
  let reply = await ask(command, { job, parameters, givesPlaceholders: false });
  if (reply.failure?.hiddenVariables.length) reply = await ask(command, { job, parameters, givesPlaceholders: true });
  if (!reply.failure) return reply.value as Awaited<ReturnType<Jobs[Job]>>;

  const { message, hint, cause, hiddenVariables } = reply.failure;
  const advice = `The module was not given the values of ${hiddenVariables.join(', ')}, and must load without them.`;
  throw new CliError(message, { hint: hiddenVariables.length ? `${hint ?? ''}\n${advice}`.trim() : hint, cause });
}

async function ask({ cwd, signal }: Command, request: InspectionRequest): Promise<Reply> {
  const inspector = fileURLToPath(new URL('cli-inspector.js', import.meta.url));
  // `execArgv` may have a loader for TypeScript.
  const child = spawn(process.execPath, [...process.execArgv, inspector], {
    cwd,
    signal,
    killSignal: 'SIGKILL',
    stdio: ['pipe', 2, 2, 'pipe'],
  });
  // A child that ends before it has read the request is reported below.
  child.stdin?.on('error', () => {}).end(JSON.stringify(request));
  const [reply, [code, killer]] = await Promise.all([text(child.stdio[3] as Readable), once(child, 'exit')]);
  if (reply) return JSON.parse(reply) as Reply;
  throw new CliError(`${request.parameters[0]} ended its process as it loaded, with ${killer ?? `exit code ${code}`}`);
}
