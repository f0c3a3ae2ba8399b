import type { Help } from '../declare/help.js';
import type { Outcome } from '../declare/result.js';
import { describeCommand } from '../describe/describe.js';
import { outlineHelp } from '../help/outline.js';
import { renderHelp } from '../help/render.js';
import { overrides } from '../model/command-model.js';
import { isAscii } from '../style/measure.js';
import { isStyled } from './color.js';
import { directOutput } from './direct-output.js';
import type { Session } from './session.js';
import { terminalFor } from './terminal.js';

/** Hands the innermost command's help to `onHelp`, whose `this.stdout` is meanwhile the stream that is named. */
export async function showHelp(
  session: Session,
  name: 'stdout' | 'stderr' = 'stdout',
  depth?: number,
): Promise<Outcome> {
  const { innermost, syntax } = session.parser.scope;
  const path = innermost.path.slice(0, depth).map(({ entry, path: upToHere }) =>
    describeCommand(
      entry?.name ?? session.programName,
      upToHere.map((frame) => frame.model),
      entry,
      syntax,
    ),
  );
  if (session.parser.scope.hasKind('color')) session.isStdoutStyled = await isStyled(session, session[name]);
  session.settle(false);
  const command = session.commandFor('onHelp');
  const isOverridden = overrides(command, 'onHelp');
  const output = isOverridden ? session[name] : directOutput(session, name);

  const content = outlineHelp(path, syntax);
  // An override can add any text, and `render()` cannot wait for width tables.
  const terminal = await terminalFor(session, output, !isOverridden && isAscii(JSON.stringify(content)));
  const help: Help = {
    ...content,
    render() {
      // `this` lets a changed copy, `{ ...help, epilog }`, render itself.
      return renderHelp(this?.sections ? this : help, path, syntax, terminal);
    },
  };
  session.stdoutOverride = output;
  try {
    return await command.onHelp(help);
  } finally {
    session.stdoutOverride = undefined;
  }
}

/** For a path on which nothing has a `run`. The help is that of the last command that the user asked for. */
export async function showHelpOnStderr(session: Session): Promise<void> {
  const asked = session.parser.scope.innermost.path.findLastIndex((frame) => frame.chosenByWord);
  await showHelp(session, 'stderr', Math.max(0, asked) + 1);
}
