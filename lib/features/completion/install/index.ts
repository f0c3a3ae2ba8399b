import { CliError } from '../../../core/declare/cli-error.js';
import type { Config, Environment, Output } from '../../../core/declare/config.js';
import type { Awaitable } from '../../../core/declare/result.js';
import { explainingFailure } from '../../../host/files/change-failure.js';
import type { Messages } from '../../../messages/english.js';
import { messagesFor } from '../../../messages/load.js';
import { escapeControls, quote } from '../../../text/escape.js';
import type { ShellName } from '../shells/index.js';
import { markedLine } from './marked-line.js';
import { PLACES, type Places } from './places.js';
import { isForeign, removeScript, saveScript } from './script-file.js';
import { changeLine, type LineChange } from './start-up-file.js';
import { noShellNamed, shellOf, userOf } from './user.js';

export interface InstallRequest {
  /** The program's name. */
  readonly name: string;
  /** `undefined` for the user's login shell. */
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
  if (!change) throw noShellNamed(messages);
  if (other) throw new CliError(messages.installAndUninstall);
  const shell = request.shell ?? shellOf(env, messages);
  // Making the script also refuses a name that is not fit for a file or a line.
  const script = await request.script(shell);
  const places = PLACES[shell](name, userOf(shell, env, messages));
  const job = { name, shell, places, messages, tell: (sentence: string): void => void stdout.write(`${sentence}\n`) };
  await (change === 'install' ? install(job, script) : uninstall(job));
}

async function install({ name, shell, places, messages, tell }: Job, text: string): Promise<void> {
  const { script, startUp, blockingPolicy: policy } = places;
  const file = quote(script);
  if (policy) throw new CliError(messages.policyForbidsProfile({ policy }), { hint: messages.policyHint });
  if (startUp && escapeControls(startUp.path) !== startUp.path) {
    throw new CliError(messages.cannotChangeFile({ file, reason: messages.pathHasControl }));
  }
  if (await explainingFailure(script, messages, isForeign)) {
    throw new CliError(messages.notOurScript({ file }), { hint: messages.notOurScriptHint });
  }
  let hasChanged = await explainingFailure(script, messages, () => saveScript(script, text));
  if (hasChanged) tell(messages.wroteScript({ file }));

  if (startUp) {
    const [loader, file] = [{ ...startUp, name }, quote(startUp.file)];
    const line = markedLine(loader);
    const hint = messages.addLineYourself({ place: messages.startUpFile({ shell, file }), line });
    const added = await explainingFailure(startUp.file, messages, (path) => changeLine(path, 'add', loader), hint);
    if (added.leftLine) {
      const hint = messages.editLineYourself({ line });
      throw new CliError(messages.lineIsUsers({ file, number: added.leftLine }), { hint });
    }
    if (added.hasChanged) tell(messages.addedLine({ file }));
    hasChanged ||= added.hasChanged;
  }
  tell((hasChanged ? messages.installed : messages.installedAlready)({ name, shell }));
}

async function uninstall({ name, shell, places: { script, startUp }, messages, tell }: Job): Promise<void> {
  let hasFoundAny = false;
  const report = (sentence: string): void => {
    hasFoundAny = true;
    tell(sentence);
  };
  if (await explainingFailure(script, messages, isForeign)) report(messages.notOurScript({ file: quote(script) }));
  else if (await explainingFailure(script, messages, removeScript))
    report(messages.removedScript({ file: quote(script) }));

  if (startUp) {
    const remove = (path: string): Promise<LineChange> => changeLine(path, 'remove', { ...startUp, name });
    for (const path of [startUp.file, ...(startUp.others ?? [])]) {
      const { hasChanged, leftLine: number } = await explainingFailure(path, messages, remove);
      if (hasChanged) report(messages.removedLine({ file: quote(path) }));
      if (number) report(`${messages.lineIsUsers({ file: quote(path), number })}\n${messages.removeLineYourself}`);
    }
  }
  if (!hasFoundAny) tell(messages.notInstalled({ name, shell }));
}
