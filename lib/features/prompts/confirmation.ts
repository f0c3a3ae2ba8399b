import { cancellation } from '../../core/declare/cancellation.js';
import { CliError } from '../../core/declare/cli-error.js';
import type { Invocation } from '../../core/declare/command.js';
import type { Host } from '../../host/host.js';
import type { Messages } from '../../messages/english.js';
import { messagesFor } from '../../messages/load.js';
import type { ConfirmOptions } from './confirm.js';
import { yesOrNoQuestion } from './question.js';
import { askOnTerminal, isNoAnswer, promptTerminal } from './terminal.js';

/** The latest question on each input. The next waits for it, or one key would answer both. */
const latest = new WeakMap<object, Promise<unknown>>();

/** What `confirm()` does. The run may be that of another copy of argclass, so it uses only what all of them have. */
export async function askToConfirm(run: Invocation, text: string, options: ConfirmOptions): Promise<boolean> {
  const host = run.host as Host;
  const messages = await messagesFor(run.config);
  const cancelled = (): Error => cancellation(messages.interrupted);
  if (host.signalInUse?.aborted) throw cancelled();
  const reason = whyNotAsk(run, text, messages);
  if (reason !== undefined) throw new CliError(reason, options);
  if (host.confirmation !== undefined) return host.confirmation;

  const ask = async (): Promise<boolean> => {
    const { config, colorChoice } = run;
    const terminal = await promptTerminal({ host, config, colorChoice }, messages);
    const answer = await askOnTerminal(yesOrNoQuestion(text, false, messages), host, terminal);
    if (!isNoAnswer(answer)) return answer === 'true';
    throw answer.reason === 'ended' ? new CliError(messages.questionUnanswered, options) : cancelled();
  };
  const asking = (latest.get(host.stdin) ?? Promise.resolve()).then(ask);
  latest.set(host.stdin, asking);
  // Questions that are waiting fail with the one before them, but a later question starts afresh.
  return asking.finally(() => latest.get(host.stdin) === asking && latest.delete(host.stdin));
}

/** The message for a question that neither a person nor a test can answer. */
function whyNotAsk(run: Invocation, question: string, messages: Messages): string | undefined {
  const { host, promptsStoppedBy: flag } = run as Invocation & { host: Host };
  if (flag) return messages.confirmStopped({ question, flag });
  if (host.env.CI) return messages.confirmNeedsPerson({ question, isCi: true });
  if (host.confirmation !== undefined || host.hasPerson) return undefined;
  const isTerminal = host.stderr.isTTY && (host.stdin as { isTTY?: boolean }).isTTY;
  if (isTerminal && host.env.TERM === 'dumb') return messages.confirmDumbTerminal({ question });
  return messages.confirmNeedsPerson({ question });
}
