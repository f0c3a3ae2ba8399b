import type { Readable } from 'node:stream';
import { DefinitionError } from '../../core/declare/definition-error.js';
import { SIGNALS } from '../../core/declare/exit-code.js';
import { defaultOf } from '../../core/model/defaults.js';
import { Binder } from '../../core/parse/binder.js';
import type { Slot } from '../../core/parse/frame.js';
import { scratchReading, type Reading } from '../../core/parse/reading.js';
import { applyImplications, isLifted, isSet } from '../../core/parse/requirements.js';
import { finalValueOf } from '../../core/parse/values.js';
import { supply } from '../../core/sources/supply.js';
import { pressCtrlC } from '../../host/foreground.js';
import type { Messages } from '../../messages/english.js';
import { messagesFor } from '../../messages/load.js';
import { phrase } from '../../messages/phrase.js';
import { diagnose } from '../../print/errors/diagnose.js';
import { renderFailure } from '../../print/errors/layout.js';
import { nameOf } from '../../print/errors/subjects.js';
import { stripStyles } from '../../text/escape.js';
import type { Feature, RunView } from '../feature.js';
import { withoutEcho } from './keyboard.js';
import { forgetAnswer, isWorthAsking, lastingProblems } from './plan.js';
import { questionFor, rowsOfAnswer, type PromptAnswer } from './question.js';
import { askOnTerminal, isNoAnswer, promptTerminal } from './terminal.js';

/** A test's answers, by field. */
export type Answers = Readonly<Record<string, PromptAnswer>>;

/** Fills the gaps that have `.prompt()`, from a person or from a test's answers, unless the line has a problem. */
export function prompts(run: RunView, answers?: Answers): Feature {
  return {
    async settle() {
      if (!run.parser.problems.length && !run.host.env.CI) await askQuestions(run, answers);
    },
  };
}

async function askQuestions(run: RunView, answers: Answers | undefined): Promise<void> {
  const { parser } = run;
  const prompted = parser.scope.wantedWith('prompt');
  if (answers) checkAnswers(parser, Object.keys(answers), prompted);
  const pending = prompted.filter((slot) => !isSet(slot) && (!answers || Object.hasOwn(answers, slot.argument.field)));
  if (isLifted(parser) || lastingProblems(parser, pending).length) return;

  for (let slot; (slot = pending.shift()) && !isLifted(parser) && !isStopped(parser);) {
    if (!isWorthAsking(parser, slot, pending)) continue;
    const { spec, field } = slot.argument;
    const fallback = spec.default && defaultOf(spec, true);
    if (!answers) {
      if (!(await askPerson(run, slot, fallback, pending))) return;
      continue;
    }
    // A test cannot be asked again, so its refused answer is a usage error.
    const { problems } = await tryAnswer(parser, slot, answers[field] as PromptAnswer, fallback);
    for (const problem of problems) parser.report(problem);
    if (problems.length) return run.breakOff();
  }
}

/** Whether a flag with `.stopsPrompts()` is on, from any source, a rule or its default. */
function isStopped({ scope }: Reading): boolean {
  applyImplications(scope.innermost.path);
  return scope.slotsWith('stopsPrompts').some(finalValueOf);
}

function checkAnswers(reading: Reading, fields: readonly string[], prompted: readonly Slot[]): void {
  const unknown = fields.find((field) => !prompted.some(({ argument }) => argument.field === field));
  // The answer may be for a command that the line has failed to name.
  const isAboutCommand = ({ code }: { code: string }): boolean =>
    ['unrecognized-arguments', 'missing-subcommand'].includes(code);
  if (unknown === undefined || lastingProblems(reading, []).some(isAboutCommand)) return;
  throw new DefinitionError(`config.answers: no chosen command has an argument "${unknown}" with .prompt()`);
}

/** Asks until an answer is accepted. If the person gives up, it breaks the run off and gives false. */
async function askPerson(run: RunView, slot: Slot, fallback: unknown, pending: readonly Slot[]): Promise<boolean> {
  const { parser, host, config } = run;
  const { syntax } = parser.scope;
  const messages = await messagesFor(config);
  const terminal = await promptTerminal(run, messages);
  const name = nameOf(slot, syntax);
  // A rule may need an argument that is optional by itself.
  const required = lastingProblems(parser, pending).length > 0;
  const question = questionFor({ ...slot.argument, required }, name, fallback, syntax, messages);
  const input = host.stdin as Readable;
  const hasSecret = [slot, ...pending].some(({ argument }) => argument.spec.secret);

  for (let refusal = ''; ;) {
    const answer = await askOnTerminal(question, host, terminal, refusal);
    if (isNoAnswer(answer)) {
      const isCancelled = answer.reason !== 'ended';
      if (!isCancelled) parser.report({ code: 'usage-error', message: phrase('promptInputEnded', { name }) });
      run.breakOff(isCancelled ? SIGNALS.SIGINT : undefined);
      return false;
    }
    const check = tryAnswer(parser, slot, answer, fallback);
    const scratch = await (hasSecret ? withoutEcho(input, check) : check);
    if (!scratch) {
      pressCtrlC(host);
      run.breakOff(SIGNALS.SIGINT);
      return false;
    }
    if (!scratch.problems.length) lastingProblems(parser, pending).forEach(scratch.report);
    if (!scratch.problems.length) return true;
    const reasons = wordRefusal(run, scratch, slot, messages);
    refusal = reasons.map(({ message, hint }) => renderFailure(message, hint, terminal)).join('');
    forgetAnswer(parser, slot);
  }
}

/** Binds an answer. Its problems stay in the scratch reading, since the next answer may be right. */
async function tryAnswer(reading: Reading, slot: Slot, answer: PromptAnswer, fallback: unknown): Promise<Reading> {
  const scratch = scratchReading(reading);
  supply(scratch, slot, { kind: 'prompt' }, rowsOfAnswer(slot.argument, answer, fallback));
  await new Binder(scratch, undefined).drainAll();
  // Later errors learn the secrets from the occurrences, refused ones included.
  reading.occurrences.push(...scratch.occurrences);
  return scratch;
}

function wordRefusal(
  run: RunView,
  { problems }: Reading,
  slot: Slot,
  messages: Messages,
): { message: string; hint?: string }[] {
  if (!isSet(slot)) return [{ message: messages.promptNeedsAnswer }];
  const reading = { ...scratchReading(run.parser), occurrences: run.parser.occurrences, problems };
  const { diagnoses } = diagnose(reading, stripStyles(run.programName), messages);
  return diagnoses.map(({ message, hints }) => ({ message, hint: hints.join('\n') }));
}
