import type { Help } from '../declare/help.js';
import type { Outcome } from '../declare/result.js';
import { describeCommand } from '../help/describe.js';
import { outlineHelp } from '../help/outline.js';
import { renderHelp } from '../help/render.js';
import { overrides } from '../model/command-model.js';
import { isAscii } from '../style/measure.js';
import { isStyled } from './color.js';
import type { Session } from './session.js';
import { terminalFor } from './terminal.js';

/** Hands the innermost command's help to `onHelp`. */
export async function showHelp(session: Session, depth?: number): Promise<Outcome> {
  const { innermost, syntax } = session.parser.scope;
  const path = innermost.path.slice(0, depth).map(({ entry, path: upToHere }) =>
    describeCommand(
      entry?.name ?? session.programName,
      upToHere.map((frame) => frame.model),
      entry,
      syntax,
    ),
  );
  session.isStdoutStyled = await isStyled(session, session.stdout);
  session.settle(false);
  const command = session.commandFor('onHelp');

  const content = outlineHelp(path, syntax);
  // An override can add any text, and `render()` cannot wait for width tables.
  const staysAscii = !overrides(command, 'onHelp') && isAscii(JSON.stringify(content));
  const terminal = await terminalFor(session, session.stdout, staysAscii);
  const help: Help = {
    ...content,
    render() {
      // `this` lets a changed copy, `{ ...help, epilog }`, render itself.
      return renderHelp(this?.sections ? this : help, path, syntax, terminal);
    },
  };
  return command.onHelp(help);
}

/** For a path on which nothing has a `run`. The help is that of the last command that the user asked for. */
export async function showHelpOnStderr(session: Session): Promise<void> {
  session.stdoutOverride = session.stderr;
  try {
    await showHelp(
      session,
      Math.max(
        0,
        session.parser.scope.innermost.path.findLastIndex((frame) => frame.chosenByWord),
      ) + 1,
    );
  } finally {
    session.stdoutOverride = undefined;
  }
}
