import { setImmediate } from 'node:timers/promises';
import { textOf } from '../core/model/texts.js';
import type { Messages } from '../messages/english.js';
import { toJsonData, type JsonData } from '../print/data/json-data.js';
import { outputMask } from '../print/secrets/mask.js';
import { secretValues } from '../print/secrets/values.js';
import type { Run } from '../run/run.js';
import { perform } from '../run/stages.js';
import { stripStyles } from '../text/escape.js';
import type { Channel } from './host/protocol-stdio.js';
import { inputSchemaOf } from './inputs.js';
import { progressFor } from './progress.js';
import { resultOf, type ToolResult } from './result.js';
import type { Call, Listing, Notify } from './service.js';
import { ToolRun } from './tool-run.js';
import type { Tool } from './tools.js';

/** What a client can ask of the tools, apart from how it asks. */
export class Session {
  readonly #server: Run;
  readonly #channel: Channel;
  readonly #messages: Messages;

  constructor(server: Run, channel: Channel, messages: Messages) {
    this.#server = server;
    this.#channel = channel;
    this.#messages = messages;
  }

  async describe(tool: Tool): Promise<Listing> {
    const run = new ToolRun(this.#server, this.#messages);
    await run.readSources(tool);
    const { summary, description, tool: traits } = { ...tool.frame.model.meta, ...tool.frame.entry?.meta };
    const listing: Listing = {
      name: tool.name,
      title: tool.line,
      description: [...new Set([textOf(summary), textOf(description)])].filter(Boolean).join('\n\n') || tool.line,
      inputSchema: inputSchemaOf(run.parser, this.#messages),
      annotations: { readOnlyHint: typeof traits === 'object' && !!traits.readOnly },
    };
    const plain = (_key: string, value: unknown): unknown => (typeof value === 'string' ? stripStyles(value) : value);
    return JSON.parse(JSON.stringify(listing, plain)) as Listing;
  }

  async call(tool: Tool, call: Call, signal: AbortSignal, notify: Notify): Promise<ToolResult> {
    const run = new ToolRun(this.#server, this.#messages);
    const secrets = (): string[] => [...secretValues(run.parser), ...secretValues(this.#server.parser)];
    const presenter = run.toolPresenter;
    presenter.onItem = progressFor(call, notify, (text) => outputMask(secrets())(text));
    const cancel = (): void => {
      // The client has forgotten the call's token, and takes further progress for an error.
      presenter.onItem = undefined;
      run.host.cancel();
    };
    signal.addEventListener('abort', cancel);
    let data: JsonData | undefined;
    const work = async (): Promise<number> => {
      await run.prepare(tool, call.arguments ?? {});
      // A listener that the command adds to an aborted signal would never be called.
      if (signal.aborted) return 1;
      const { exitCode } = await perform(run);
      // Node needs a turn to tell of an emit that has failed with nobody awaiting it.
      if (run.items) await setImmediate();
      const assigned = this.#channel.takeExitCode();
      const failure = exitCode || assigned;
      const { printed } = run;
      // A failure has data only if that is what gave the exit code.
      if (printed && (!failure || failure === printed.exitCode)) data = toJsonData(printed.value);
      return failure;
    };
    const record = await run.host.record(work, (error) => run.reportFailure(error));
    // Progress must not follow the answer.
    presenter.onItem = undefined;
    const { kept: items, count, error } = presenter;
    const structured = { data, items, omitted: count - items.length, error: record.exitCode ? error : undefined };
    return resultOf(record, structured, secrets(), this.#messages);
  }
}
