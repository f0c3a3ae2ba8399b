import { overrides } from '../core/declare/command.js';
import type { Output } from '../core/declare/config.js';
import type { Help } from '../core/declare/help.js';
import type { Outcome } from '../core/declare/result.js';
import { shownConfigHome } from '../host/files/config-directories.js';
import { messagesFor } from '../messages/load.js';
import { describeCommand } from '../print/describe/describe.js';
import { outlineHelp } from '../print/help/outline.js';
import { renderHelp } from '../print/help/render.js';
import { isStyled } from '../print/style/color.js';
import { isNarrow } from '../print/style/measure.js';
import { terminalFor } from '../print/style/terminal.js';
import type { Run } from './run.js';

/** Hands the innermost command's help to `onHelp`, whose `this.stdout` is meanwhile `output`. */
export async function showHelp(run: Run, output: Output = run.stdout, depth?: number): Promise<Outcome> {
  const { scope } = run.parser;
  const { innermost, syntax } = scope;
  const messages = await messagesFor(run.config);
  // A lazy `Default` is not loaded for its parent's help.
  const chain = scope.endOfDefaults().path.map(({ entry, path: upToHere }) =>
    describeCommand(
      entry?.name ?? run.programName,
      upToHere.map((frame) => frame.model),
      entry,
      syntax,
      messages,
    ),
  );
  const path = chain.slice(0, depth ?? innermost.path.length);
  const { instances, helpOutput } = run;
  if (scope.has('setsStyling')) instances.isStyled = await isStyled(run, output);
  instances.update(false);
  const command = instances.commandFor('onHelp');
  const isOverridden = overrides(command, 'onHelp');

  const content = outlineHelp(
    path,
    { syntax, messages, configHome: shownConfigHome(run.host.env) },
    chain.slice(path.length),
  );
  // An override can add any text, and `render()` cannot wait for width tables.
  const terminal = await terminalFor(run, output, messages, !isOverridden && isNarrow(JSON.stringify(content)));
  const help: Help = {
    ...content,
    render() {
      // `this` lets a changed copy, `{ ...help, epilog }`, render itself.
      return renderHelp(this?.sections ? this : help, path, syntax, terminal);
    },
  };
  run.helpOutput = output;
  try {
    return await command.onHelp(help);
  } finally {
    run.helpOutput = helpOutput;
  }
}

/** For a path on which nothing has a `run`. The help is that of the last command that the user asked for. */
export async function showHelpOnStderr(run: Run): Promise<void> {
  const asked = run.parser.scope.innermost.path.findLastIndex((frame) => frame.chosenByWord);
  await showHelp(run, run.host.stderr, Math.max(0, asked) + 1);
}
