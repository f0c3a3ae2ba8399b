import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Command } from '../core/declare/command.js';
import { Result } from '../core/declare/result.js';
import { modelOf } from '../core/model/command-model.js';
import { textOf } from '../core/model/texts.js';
import type { Frame } from '../core/parse/frame.js';
import type { Messages } from '../messages/english.js';
import { messagesFor } from '../messages/load.js';
import { warn } from '../print/errors/report.js';
import type { Run } from '../run/run.js';
import { quote, shorten, stripStyles } from '../text/escape.js';
import { openChannel, type Channel } from './host/protocol-stdio.js';
import { CURRENT_SDK, loadSdk } from './sdk/load.js';
import type { Connect, Service } from './service.js';
import { Session } from './session.js';
import { findTools, type Tool } from './tools.js';

/** JSON-RPC's code, which the protocol uses for an unknown tool. */
const INVALID_PARAMS = -32602;

// Together less than the two seconds after which the SDK's client sends SIGTERM.
/** How long calls may go on after the input has ended, so that requests from a pipe get their answers. */
const FINISH_MS = 1000;
/** How long calls have to clean up once their signal is aborted. */
const CLEAN_UP_MS = 500;

/** What `ship mcp` does. */
export async function serve(run: Run, command: Command): Promise<Result> {
  const messages = await messagesFor(run.config);
  const connect = await loadSdk(messages);
  // `option.jsonOutput()` would keep the protocol off stdout, and a variable may have set it for every run.
  run.features.dismiss();
  const isTyped = (run.host.stdin as { isTTY?: boolean }).isTTY;
  // Before lazy commands are loaded, since their modules may print.
  const channel = await openChannel(run.host, (error) => void run.reportFailure(error));
  try {
    const { model } = run.parser.scope.innermost.path[0] as Frame;
    const { tools, idle, unloaded } = await findTools(
      modelOf(model.type, model.syntax),
      stripStyles(run.programName),
      command.constructor,
    );
    const warnings = idle.map((line) => messages.idleTool({ line: quote(line) }));
    for (const [line, error] of unloaded) {
      const reason = String((error as Partial<Error> | undefined)?.message ?? error);
      warnings.push(messages.commandNotLoaded({ line: quote(line), reason }));
    }
    if (!tools.size) warnings.push(messages.noTools);
    if (isTyped) warnings.push(messages.waitingForClient);
    await warn(run, () => warnings);
    await answerClient(run, connect, channel, tools, messages);
  } finally {
    await channel.close();
  }
  return Result.forceExit();
}

/** Answers the client until it leaves, or the process is told to. */
async function answerClient(
  run: Run,
  connect: Connect,
  channel: Channel,
  tools: ReadonlyMap<string, Tool>,
  messages: Messages,
): Promise<void> {
  const { meta } = (run.parser.scope.innermost.path[0] as Frame).model;
  const session = new Session(run, channel, messages);
  const pending = new Set<Promise<unknown>>();
  const tracked = <T>(answer: Promise<T>): Promise<T> => {
    pending.add(answer);
    return answer.finally(() => pending.delete(answer));
  };
  const settle = async (milliseconds: number): Promise<void> => {
    // A request takes a few promises to reach its handler, and so does an answer to reach the output.
    await nextTurn();
    const timer = new AbortController();
    await Promise.race([Promise.allSettled(pending), sleep(milliseconds, undefined, timer)]);
    timer.abort();
    await nextTurn();
  };

  let end = (): void => {};
  const over = new Promise<void>((resolve) => (end = resolve));
  const { signal } = run.host;
  channel.input.once('close', () => void settle(FINISH_MS).then(end));
  channel.output.on('error', () => end());
  signal.addEventListener('abort', () => end());
  if (signal.aborted) end();

  const log = (warning: string): void => void warn(run, () => [warning]);
  const service: Service = {
    identity: { name: stripStyles(run.programName), version: stripStyles(textOf(meta.version) ?? '0.0.0') },
    options: {
      capabilities: { tools: {} },
      instructions: stripStyles(textOf(meta.description ?? meta.summary) ?? '') || undefined,
    },
    list: async () => ({
      tools: await tracked(Promise.all(Array.from(tools.values(), (tool) => session.describe(tool)))),
    }),
    call(call, cancelled, notify) {
      const { name } = call;
      const tool = tools.get(name);
      if (tool) return tracked(session.call(tool, call, cancelled, notify));
      // An SDK's own error would put English before the message.
      throw Object.assign(new Error(messages.unknownTool({ name: quote(name) })), { code: INVALID_PARAMS });
    },
    onFault: ({ message }) => log(messages.protocolFault({ reason: shorten(message.replace(/\s+/g, ' '), 200) })),
    onNewerClient: () => log(messages.clientIsNewer({ name: CURRENT_SDK })),
    onClose: end,
  };
  const connection = await connect(service, channel.input, channel.output);
  await over;
  await connection.close();
  await settle(CLEAN_UP_MS);
}
