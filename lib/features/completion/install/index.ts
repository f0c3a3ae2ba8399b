import { CliError } from '../../../core/declare/cli-error.js';
import type { Config, Environment, Output } from '../../../core/declare/config.js';
import type { Awaitable } from '../../../core/declare/result.js';
import { refusalOf } from '../../../host/files/refusal.js';
import type { Messages } from '../../../messages/english.js';
import { messagesFor } from '../../../messages/load.js';
import { say } from '../../../messages/say.js';
import { escapeControls, quote } from '../../../text/escape.js';
import type { ShellName } from '../shells/index.js';
import { markedLine } from './marked-line.js';
import { PLACES, type Places } from './places.js';
import { isForeign, removeScript, saveScript } from './script-file.js';
import { addLine, removeLine } from './start-up-file.js';
import { shellOf, userOf } from './user.js';

export interface InstallRequest {
  /** The program's. */
  readonly name: string;
  /** Without one, it is the user's. */
  readonly shell: ShellName | undefined;
  readonly script: (shell: ShellName) => Awaitable<string>;
  readonly env: Environment;
  readonly stdout: Output;
  readonly config: Config;
}

interface Job {
  readonly name: string;
  readonly shell: ShellName;
  readonly places: Places;
  readonly messages: Messages;
  readonly tell: (sentence: string) => void;
}

/** Does what `--install` or `--uninstall` asks, and says what it has changed. */
export async function changeInstallation(
  [change, other]: readonly ('install' | 'uninstall')[],
  request: InstallRequest,
): Promise<void> {
  const { name, env, stdout } = request;
  const messages = await messagesFor(request.config);
  if (other) throw new CliError(messages.installAndUninstall);
  const shell = request.shell ?? shellOf(env, messages);
  // This also refuses a name that is not fit for a file or a line.
  const script = await request.script(shell);
  const places = PLACES[shell](name, userOf(env, messages));
  const job = { name, shell, places, messages, tell: (sentence: string): void => void stdout.write(`${sentence}\n`) };
  if (change === 'install') install(job, script);
  else uninstall(job);
}

function install({ name, shell, places: { script, startUp }, messages, tell }: Job, text: string): void {
  const file = quote(script);
  if (startUp && escapeControls(startUp.command) !== startUp.command) {
    throw new CliError(messages.cannotChangeFile({ file, reason: messages.pathHasControl }));
  }
  if (attempt(script, messages, isForeign)) {
    throw new CliError(messages.notOurScript({ file }), { hint: messages.notOurScriptHint });
  }
  let hasChanged = attempt(script, messages, () => saveScript(script, text));
  if (hasChanged) tell(messages.wroteScript({ file }));

  if (startUp) {
    const line = markedLine(startUp.command, name);
    const hint = messages.addLineYourself({ place: messages.startUpFile({ shell, file: quote(startUp.file) }), line });
    const isAdded = attempt(startUp.file, messages, (path) => addLine(path, line, name), hint);
    if (isAdded) tell(messages.addedLine({ file: quote(startUp.file) }));
    hasChanged ||= isAdded;
  }
  tell((hasChanged ? messages.installed : messages.installedAlready)({ name, shell }));
}

function uninstall({ name, shell, places: { script, startUp }, messages, tell }: Job): void {
  const isKept = attempt(script, messages, isForeign);
  let hasChanged = !isKept && attempt(script, messages, removeScript);
  if (isKept || hasChanged) tell((isKept ? messages.notOurScript : messages.removedScript)({ file: quote(script) }));

  for (const file of startUp ? [startUp.file, ...(startUp.others ?? [])] : []) {
    if (!attempt(file, messages, () => removeLine(file, name))) continue;
    tell(messages.removedLine({ file: quote(file) }));
    hasChanged = true;
  }
  if (!isKept && !hasChanged) tell(messages.notInstalled({ name, shell }));
}

/** Turns what the system refuses into an error that names the file. */
function attempt(path: string, messages: Messages, work: (path: string) => boolean, hint?: string): boolean {
  try {
    return work(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (!code) throw cause;
    // The other reasons are worded for reading.
    const isWorded = ['EACCES', 'EPERM', 'EISDIR', 'ELOOP', 'ENAMETOOLONG'].includes(code);
    const reason = isWorded ? say(messages, refusalOf(cause).reason) : code;
    throw new CliError(messages.cannotChangeFile({ file: quote(path), reason }), { hint, cause });
  }
}
