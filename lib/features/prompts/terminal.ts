import type { Interface, Key } from 'node:readline';
import { PassThrough, type Readable } from 'node:stream';
import { pressCtrlC } from '../../host/foreground.js';
import type { Host } from '../../host/host.js';
import type { Messages } from '../../messages/english.js';
import { renderFailure } from '../../print/errors/layout.js';
import type { StyleContext } from '../../print/style/detect.js';
import { terminalFor, type Terminal } from '../../print/style/terminal.js';
import { Editor } from './editor.js';
import { Keyboard } from './keyboard.js';
import { PlainEditor } from './plain-editor.js';
import { isYesAtFirst, type PromptAnswer, type Question } from './question.js';

/** Why a question got no answer: Ctrl-C; Escape or an abort; or the end of the input. */
export type NoAnswer = { readonly reason: 'interrupted' | 'cancelled' | 'ended' };

/** The signal that a terminal sends for each of these control keys. */
const SIGNAL_KEYS: Readonly<Record<string, NodeJS.Signals>> = { '\x1a': 'SIGTSTP', '\x1c': 'SIGQUIT' };

export function isNoAnswer(answer: PromptAnswer | NoAnswer): answer is NoAnswer {
  return typeof answer === 'object' && 'reason' in answer;
}

/** Where questions are shown. Only plain lines need the tables of widths, to erase a wide character. */
export function promptTerminal(run: StyleContext & { readonly host: Host }, messages: Messages): Promise<Terminal> {
  return terminalFor(run, run.host.stderr, messages, !run.host.env.ACCESSIBLE);
}

/** Asks a question until its answer is clear. The `preface` says what was wrong with the previous answer. */
export async function askOnTerminal(
  question: Question,
  host: Host,
  terminal: Terminal,
  preface = '',
): Promise<PromptAnswer | NoAnswer> {
  const answer = await askOnce(question, host, terminal, preface);
  if (answer === undefined) {
    const { promptYesOrNo, promptYes: yes, promptNo: no } = terminal.messages;
    return askOnTerminal(question, host, terminal, renderFailure(promptYesOrNo({ yes, no }), undefined, terminal));
  }
  if (isNoAnswer(answer) && answer.reason === 'interrupted') pressCtrlC(host);
  return answer;
}

async function askOnce(
  question: Question,
  host: Host,
  terminal: Terminal,
  preface: string,
): Promise<PromptAnswer | NoAnswer | undefined> {
  const input = host.stdin as Readable;
  const signal = host.signalInUse;
  if (input.readableEnded || input.destroyed) {
    if (preface) host.stderr.write(preface);
    return { reason: 'ended' };
  }
  if (signal?.aborted) return { reason: 'cancelled' };

  let editor: Editor | PlainEditor | undefined;
  let isOver = false;
  /** Whether Enter would now say yes for a person who thinks that it ends a word, typed before the question. */
  let endsUnseenWord = false;
  let resolve: (answer: PromptAnswer | NoAnswer | undefined) => void;
  const answered = new Promise<PromptAnswer | NoAnswer | undefined>((settle) => (resolve = settle));
  const finish = (answer: PromptAnswer | NoAnswer | undefined): void => {
    isOver = true;
    keyboard.release();
    resolve(answer);
  };
  const giveUp = (reason: NoAnswer['reason']): void => {
    if (isOver) return;
    editor?.cancel();
    finish({ reason });
  };

  const decoder = keyDecoder((text, key) => {
    if (isOver || !editor) return;
    const { name, sequence = '' } = key;
    const isEnter = name === 'return' || name === 'enter';
    // Over a slow link, Escape arrives together with the next key, and the two look like one key with Alt.
    const hasEscape = key.meta && sequence.length === 2 && (isEnter || (question.form !== 'line' && !editor.typed));
    const keySignal = SIGNAL_KEYS[sequence];
    if (keySignal) keyboard.send(keySignal);
    else if (name === 'escape' || hasEscape) giveUp('cancelled');
    else if (isEnter && endsUnseenWord) {
      editor.cancel();
      finish(undefined);
    } else if (isEnter) finish(editor.submit());
    else if (key.ctrl && name === 'd' && !editor.typed) giveUp('ended');
    else editor.press(text, key);
    endsUnseenWord = false;
  });
  const keyboard: Keyboard = new Keyboard(input, {
    onKeys() {
      if (keyboard.takeCtrlC()) return giveUp('interrupted');
      if (!editor) return;
      for (let keys; !isOver && (keys = keyboard.takeLine()).length;) decoder.emit('data', keys);
    },
    onEnd: () => giveUp('ended'),
    onLeave: () => editor?.hide(),
    onReturn: () => editor?.show(),
  });
  // After the keyboard has come back from the signal that caused the abort.
  const cancel = (): void => queueMicrotask(() => giveUp('cancelled'));
  signal?.addEventListener('abort', cancel);
  try {
    // A line may be typed ahead. A menu is answered only by someone who has seen it.
    if (question.form !== 'line') endsUnseenWord = (await keyboard.discard()) && isYesAtFirst(question);
    if (preface) host.stderr.write(preface);
    if (!isOver) editor = new (host.env.ACCESSIBLE ? PlainEditor : Editor)(question, host.stderr, terminal);
    return await answered;
  } finally {
    keyboard.release();
    signal?.removeEventListener('abort', cancel);
  }
}

/** A stream that turns bytes into keys. The input itself is not used, since Node would leave its listeners on it. */
function keyDecoder(onKey: (text: string | undefined, key: Key) => void): Readable {
  const decoder = new PassThrough();
  const { emitKeypressEvents } = process.getBuiltinModule('node:readline');
  emitKeypressEvents(decoder, { escapeCodeTimeout: 50 } as unknown as Interface);
  return decoder.on('keypress', onKey);
}
