import type { Key } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import { isCancel, MultiSelectPrompt, SelectPrompt, TextPrompt } from '@clack/core';
import { wrapAnsi } from 'fast-wrap-ansi';
import type { Output } from '../../core/declare/config.js';
import type { Terminal } from '../../print/style/terminal.js';
import { layOut } from './layout.js';
import type { Answer, Question } from './question.js';

/** Why a question got no answer. */
export type Refusal = { readonly reason: 'cancelled' | 'ended' };

type Screen = Writable & { readonly columns: number; readonly rows: number };

/** What the library tells of a prompt. */
interface State {
  readonly state: string;
  readonly cursor: number;
  readonly userInput: string;
  readonly value: unknown;
}

interface Settings {
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
  render(this: State): string;
}

const [SHOW_CURSOR, HIDE_CURSOR] = ['\x1b[?25h', '\x1b[?25l'];

/** The lines that a menu leaves for its question, its advice and two marks of more entries. */
const SPARE_ROWS = 6;

/**
 * Puts one question. clack reads the keys and redraws the screen. The text is ours, because its ready-made prompts
 * have English of their own, and style by what stdout is.
 */
export async function askOnTerminal(
  question: Question,
  input: Readable,
  stderr: Output,
  terminal: Terminal,
  signal: AbortSignal | undefined,
): Promise<Answer | Refusal> {
  if (input.readableEnded || input.destroyed) return { reason: 'ended' };
  if (signal?.aborted) return { reason: 'cancelled' };
  const controller = new AbortController();
  const output = screenOf(stderr, terminal);
  let frame: string[] = [];
  function render(this: State): string {
    return (frame = frameOf(question, this, output, terminal)).join('\n');
  }
  const prompt = promptFor(question, { input, output, signal: controller.signal, render });
  const erase = (): unknown => output.write(`\r${'\x1b[A'.repeat(frame.length - 1)}\x1b[J`);

  const isOpen = (): boolean => prompt.state !== 'submit' && prompt.state !== 'cancel';
  const stop = (reason: Refusal['reason']) => (): void =>
    // After the library has seen the same event.
    queueMicrotask(() => {
      if (!isOpen()) return;
      // The library draws no last frame for an abort.
      erase();
      output.write(frameOf(question, { ...prompt, cursor: 0, state: 'cancel' }, output, terminal).join('\n'));
      controller.abort(reason);
    });
  // Before readline stops the process, which goes on from there once the shell brings it back.
  const suspend = (_: unknown, key: Key): void => {
    if (!key.ctrl || key.name !== 'z') return;
    erase();
    output.write(SHOW_CURSOR);
    queueMicrotask(() => isOpen() && output.write(HIDE_CURSOR + frame.join('\n')));
  };
  const [end, cancel] = [stop('ended'), stop('cancelled')];
  // The library would wait for ever at the end of input, and after Ctrl-Z, from which readline comes back paused.
  const listeners = Object.entries({
    end,
    error: end,
    keypress: (_: unknown, key: Key) => key.ctrl && key.name === 'd' && !prompt.userInput && end(),
    pause: () => queueMicrotask(() => isOpen() && input.resume()),
  });
  for (const [event, listener] of listeners) input.on(event, listener);
  input.prependListener('keypress', suspend);
  signal?.addEventListener('abort', cancel);
  try {
    const value: unknown = await prompt.prompt();
    if (isCancel(value)) return { reason: (controller.signal.reason as Refusal['reason'] | undefined) ?? 'cancelled' };
    if (question.form === 'line') return value as string;
    if (question.form === 'menu') return question.entries[value as number]?.answer ?? '';
    return question.entries.flatMap(({ answer }, at) => ((value as number[]).includes(at) ? answer : []));
  } finally {
    for (const [event, listener] of listeners) input.off(event, listener);
    // After Ctrl-Z, readline takes the input for paused already, and so would keep the process alive.
    input.off('keypress', suspend).pause();
    signal?.removeEventListener('abort', cancel);
  }
}

/**
 * Waits for the check of an answer while a secret is still to be typed. Between two prompts the terminal would echo
 * it, so the keys are kept for the next one. Gives `undefined` for Ctrl-C.
 */
export async function withoutEcho<T>(input: Readable, check: Promise<T>): Promise<T | undefined> {
  const { setRawMode } = input as ReadStream;
  const typed: (Buffer | string)[] = [];
  let cancel: (nothing: undefined) => void;
  const cancelled = new Promise<undefined>((resolve) => (cancel = resolve));
  const keep = (keys: Buffer | string): unknown => (keys.includes('\x03') ? cancel(undefined) : typed.push(keys));
  setRawMode.call(input, true);
  input.on('data', keep).resume();
  try {
    return await Promise.race([check, cancelled]);
  } finally {
    input.pause().off('data', keep);
    setRawMode.call(input, false);
    if (!input.readableEnded) for (const keys of typed.reverse()) input.unshift(keys);
  }
}

/** The rows of the screen that a prompt takes. A menu shows as many entries as leave its question in sight. */
function frameOf(question: Question, prompt: State, { columns, rows }: Screen, terminal: Terminal): string[] {
  const { state, cursor, userInput: typed, value } = prompt;
  const view = { isOpen: state !== 'submit' && state !== 'cancel', cursor, typed, chosen: [value].flat() as number[] };
  for (let room = question.form === 'line' ? 1 : Math.max(1, rows - SPARE_ROWS); ; room--) {
    const text = layOut(question, { ...view, room }, terminal, state === 'cancel');
    const frame = wrapAnsi(text, columns, { hard: true, trim: false }).split('\n');
    if (frame.length <= rows || room === 1) return frame;
  }
}

function promptFor(
  question: Question,
  settings: Settings,
): TextPrompt | SelectPrompt<{ value: number }> | MultiSelectPrompt<{ value: number }> {
  if (question.form === 'line') return new TextPrompt(settings);

  const options = question.entries.map((_, value) => ({ value }));
  const chosen = [...question.chosen];
  if (question.form === 'checklist') return new MultiSelectPrompt({ ...settings, options, initialValues: chosen });
  const menu = new SelectPrompt({ ...settings, options, initialValue: chosen[0] ?? 0 });
  // Y and N only move. If they answered, the Enter that people type after them would answer the next question.
  if (question.isYesOrNo) menu.on('confirm', (isYes) => (menu.value = menu.cursor = isYes ? 0 : 1));
  return menu;
}

/** An `Output` need not be a stream, and a terminal need not know its size. */
function screenOf(stderr: Output, { columns }: Terminal): Screen {
  const stream = stderr as Output & Partial<Pick<Writable, 'on' | 'off'>> & { rows?: number };
  return {
    // clack writes `undefined` where a frame has only lost its last line.
    write: (text = '') => stream.write(text),
    on: (event: string, listener: () => void) => stream.on?.(event, listener),
    off: (event: string, listener: () => void) => stream.off?.(event, listener),
    get columns() {
      return stream.columns || columns;
    },
    get rows() {
      return stream.rows || 24;
    },
  } as unknown as Screen;
}
