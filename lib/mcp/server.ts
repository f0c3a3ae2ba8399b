import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Command } from '../core/declare/command.js';
import { Result } from '../core/declare/result.js';
import { openChannel, type Channel } from './host/protocol-stdio.js';
import type { Messages } from '../messages/english.js';
import { messagesFor } from '../messages/load.js';
import { modelOf } from '../core/model/command-model.js';
import type { Frame } from '../core/parse/frame.js';
import { warn } from '../print/errors/report.js';
import type { Run } from '../run/run.js';
import { quote, shorten, stripStyles } from '../text/escape.js';
import { textOf } from '../core/model/texts.js';
import { loadSdk, type Sdk } from './sdk.js';
import { Session } from './session.js';
import { findTools, type Tool } from './tools.js';

// Together less than the two seconds after which the SDK's client sends SIGTERM.
/** How long calls may go on after the input has ended, so that requests from a pipe get their answers. */
const FINISH_MS = 1000;
/** How long they have to clean up once their signal is aborted. */
const CLEAN_UP_MS = 500;

/** What `ship mcp` does. */
export async function serve(run: Run, command: Command): Promise<Result> {
  const messages = await messagesFor(run.config);
  const sdk = await loadSdk(messages);
  // `option.jsonOutput()` would keep the protocol off stdout, and a variable may have set it for every run.
  run.features.dismiss();
  const isTyped = (run.host.stdin as { isTTY?: boolean }).isTTY;
  // Before lazy commands are loaded, since their modules may print.
  const channel = await openChannel(run.host, (error) => void run.reportFailure(error));
  try {
    const { model } = run.parser.scope.innermost.path[0] as Frame;
    const { tools, idle } = await findTools(
      modelOf(model.type, model.syntax),
      stripStyles(run.programName),
      command.constructor,
    );
    const warnings = idle.map((line) => messages.idleTool({ line: quote(line) }));
    if (!tools.size) warnings.push(messages.noTools);
    if (isTyped) warnings.push(messages.waitingForClient);
    await warn(run, () => warnings);
    await converse(run, sdk, channel, tools, messages);
  } finally {
    await channel.close();
  }
  return Result.forceExit();
}

/** Answers the client until it leaves, or the process is told to. */
async function converse(
  run: Run,
  sdk: Sdk,
  channel: Channel,
  tools: ReadonlyMap<string, Tool>,
  messages: Messages,
): Promise<void> {
  const { meta } = (run.parser.scope.innermost.path[0] as Frame).model;
  const server = new sdk.Server(
    { name: stripStyles(run.programName), version: stripStyles(textOf(meta.version) ?? '0.0.0') },
    {
      capabilities: { tools: {} },
      instructions: stripStyles(textOf(meta.description ?? meta.summary) ?? '') || undefined,
    },
  );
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

  server.setRequestHandler(sdk.ListToolsRequestSchema, async () => ({
    tools: await tracked(Promise.all(Array.from(tools.values(), (tool) => session.describe(tool)))),
  }));
  server.setRequestHandler(sdk.CallToolRequestSchema, ({ params }, { signal }) => {
    const tool = tools.get(params.name);
    if (tool) return tracked(session.call(tool, params.arguments ?? {}, signal));
    // An `McpError` would put English before the message, and the client puts the same there again.
    const message = messages.unknownTool({ name: quote(params.name) });
    throw Object.assign(new Error(message), { code: sdk.ErrorCode.InvalidParams });
  });
  server.onerror = ({ message }) =>
    void warn(run, () => [messages.protocolFault({ reason: shorten(message.replace(/\s+/g, ' '), 200) })]);

  const { signal } = run.host;
  const over = new Promise<void>((resolve) => {
    channel.input.once('close', () => void settle(FINISH_MS).then(resolve));
    channel.output.on('error', () => resolve());
    server.onclose = resolve;
    signal.addEventListener('abort', () => resolve());
    if (signal.aborted) resolve();
  });
  await server.connect(new sdk.StdioServerTransport(channel.input, channel.output));
  await over;
  // This aborts the signal of each request that is still open.
  await server.close();
  await settle(CLEAN_UP_MS);
}
