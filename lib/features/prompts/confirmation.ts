import { cancellation } from '../../core/declare/cancellation.js';
import { CliError } from '../../core/declare/cli-error.js';
import type { Invocation } from '../../core/declare/command.js';
import type { Host } from '../../host/host.js';
import { messagesFor } from '../../messages/load.js';
import { terminalFor } from '../../print/style/terminal.js';
import { yesOrNoQuestion } from './question.js';
import { askOnTerminal, isRefusal } from './terminal.js';

/** The latest question on each input. The next waits for it, or one key would answer both. */
const latest = new WeakMap<object, Promise<unknown>>();

/** What `confirm()` does. The run may be that of another copy of argclass, so it uses only what all of them have. */
export async function askToConfirm(run: Invocation, text: string, hint: string | undefined): Promise<boolean> {
  const host = run.host as Host;
  const messages = await messagesFor(run.config);
  const cancelled = (): Error => cancellation(messages.interrupted);
  if (host.signalInUse?.aborted) throw cancelled();
  if (host.confirmation !== undefined && !host.env.CI) return host.confirmation;
  if (!host.hasPerson) throw new CliError(messages.confirmNeedsPerson({ question: text }), { hint });

  const ask = async (): Promise<boolean> => {
    const { config, colorChoice } = run;
    const terminal = await terminalFor({ host, config, colorChoice }, host.stderr, messages, true);
    const answer = await askOnTerminal(yesOrNoQuestion(text, false, messages), host, terminal);
    if (!isRefusal(answer)) return answer === 'true';
    throw answer.reason === 'ended' ? new CliError(messages.questionUnanswered, { hint }) : cancelled();
  };
  const asking = (latest.get(host.stdin) ?? Promise.resolve()).then(ask);
  latest.set(host.stdin, asking);
  // Those that wait share a refusal, but a later question starts afresh.
  return asking.finally(() => latest.get(host.stdin) === asking && latest.delete(host.stdin));
}
