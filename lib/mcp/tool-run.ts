import type { Frame } from '../core/parse/frame.js';
import { supply } from '../core/sources/supply.js';
import type { Messages } from '../messages/english.js';
import { Run } from '../run/run.js';
import { ToolHost } from './host/tool-host.js';
import { supplyInput } from './inputs.js';
import { ToolPresenter } from './tool-presenter.js';
import { enter, type Tool } from './tools.js';

/** An ordinary run with the server's settings and no words. Its path is chosen, and its values are given, as data. */
export class ToolRun extends Run {
  declare readonly host: ToolHost;
  /** `presenter` too, but for the time in which JSON output, which a call never has, stands in its place. */
  readonly toolPresenter = (this.presenter = new ToolPresenter(this));
  readonly #server: Run;
  readonly #messages: Messages;

  constructor(server: Run, messages: Messages) {
    const host = new ToolHost(server.host);
    const { stdin, stdout, stderr, signal } = host;
    super(host, (server.parser.scope.innermost.path[0] as Frame).model.type, [], {
      ...server.config,
      stdin,
      stdout,
      stderr,
      signal,
      messages,
      stylingMode: 'off',
      // In place of the usual report, whose advice is about a command line.
      errorHandler: (message, { hint }) =>
        stderr.write(`${messages.errorLabel} ${message}\n${hint ? `${hint}\n` : ''}`),
    });
    this.budget.pipes = server.budget.pipes ??= new Map();
    this.#server = server;
    this.#messages = messages;
  }

  /** Gives the run what stands in place of a command line. `perform` reads the lower sources. */
  async prepare(tool: Tool, input: Readonly<Record<string, unknown>>): Promise<void> {
    await enter(this.parser.scope, tool);
    supplyInput(this.parser, input, this.#messages);
    await this.parser.binder.drainAll();
    this.#supplyServerLine();
    await this.parser.binder.drainAll();
  }

  /** Reads every source as a call without input would, and makes no command. */
  async readSources(tool: Tool): Promise<void> {
    await this.prepare(tool, {});
    await this.features.enter('fillGaps');
  }

  /** What `ship --config prod.json mcp` says holds for each call. The protocol decides on the form of the output. */
  #supplyServerLine(): void {
    const { occurrences } = this.#server.parser;
    for (const [depth, frame] of this.parser.scope.innermost.path.entries()) {
      const serverFrame = this.#server.parser.scope.innermost.path[depth];
      for (const [position, slot] of frame.slots.entries()) {
        const { spec } = slot.argument;
        if (slot.frame !== frame || spec.collection === 'none') continue;
        if (spec.setsJson || spec.setsStyling) {
          supply(this.parser, slot, { kind: 'call' }, [{ values: [spec.setsJson ? 'false' : 'never'] }]);
        } else if (serverFrame?.model.type === frame.model.type) {
          const typed = occurrences.filter((given) => given.slot === serverFrame.slots[position] && !given.source);
          const rows = typed.map(({ form, values, keys, preset }) => ({ form, values, keys, preset }));
          const whole = spec.role === 'option' ? rows : [{ values: rows.flatMap(({ values }) => values) }];
          const last = typed.at(-1);
          if (last) supply(this.parser, slot, { kind: 'argv', name: last.name, index: last.index }, whole);
        }
      }
    }
  }
}
