import type { Key } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { isCancel, MultiSelectPrompt, SelectPrompt, TextPrompt } from '@clack/core';
import type { Output } from '../declare/config.js';
import type { Terminal } from '../style/terminal.js';
import { layOut, type View } from './prompt-layout.js';
import type { Answer, Question } from './prompt-question.js';

/** Why a question got no answer. */
export type Refusal = { readonly reason: 'cancelled' | 'ended' };

interface Streams {
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
}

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
  const prompt = promptFor(question, { input, output, signal: controller.signal }, terminal);

  const isOpen = (): boolean => prompt.state !== 'submit' && prompt.state !== 'cancel';
  const stop = (reason: Refusal['reason']) => (): void =>
    // After the library has seen the same event.
    queueMicrotask(() => isOpen() && controller.abort(reason));
  const [end, cancel] = [stop('ended'), stop('cancelled')];
  // The library would wait for ever at the end of input, and after Ctrl-Z, from which readline comes back paused.
  const listeners = Object.entries({
    end,
    error: end,
    keypress: (_: unknown, key: Key) => key.ctrl && key.name === 'd' && !prompt.userInput && end(),
    pause: () => queueMicrotask(() => isOpen() && input.resume()),
  });
  for (const [event, listener] of listeners) input.on(event, listener);
  signal?.addEventListener('abort', cancel);
  try {
    const value: unknown = await prompt.prompt();
    if (isCancel(value)) return { reason: (controller.signal.reason as Refusal['reason'] | undefined) ?? 'cancelled' };
    if (question.form === 'line') return value as string;
    if (question.form === 'menu') return question.entries[value as number]?.answer ?? '';
    return question.entries.flatMap(({ answer }, at) => ((value as number[]).includes(at) ? answer : []));
  } finally {
    for (const [event, listener] of listeners) input.off(event, listener);
    signal?.removeEventListener('abort', cancel);
  }
}

function promptFor(
  question: Question,
  streams: Streams,
  terminal: Terminal,
): TextPrompt | SelectPrompt<{ value: number }> | MultiSelectPrompt<{ value: number }> {
  function render(this: { state: string; cursor: number; userInput: string; value: unknown }): string {
    const { rows } = streams.output as Writable & { rows: number };
    const view: View = {
      isOpen: this.state !== 'submit' && this.state !== 'cancel',
      cursor: this.cursor,
      typed: this.userInput,
      chosen: [this.value].flat() as number[],
      room: Math.max(1, rows - SPARE_ROWS),
    };
    return layOut(question, view, terminal, this.state === 'cancel');
  }
  if (question.form === 'line') return new TextPrompt({ ...streams, render });

  const options = question.entries.map((_, value) => ({ value }));
  const chosen = [...question.chosen];
  if (question.form === 'checklist')
    return new MultiSelectPrompt({ ...streams, render, options, initialValues: chosen });
  const menu = new SelectPrompt({ ...streams, render, options, initialValue: chosen[0] ?? 0 });
  // Y and N only move. If they answered, the Enter that people type after them would answer the next question.
  if (question.isYesOrNo) menu.on('confirm', (isYes) => (menu.value = menu.cursor = isYes ? 0 : 1));
  return menu;
}

/** An `Output` need not be a stream, and a terminal need not know its size. */
function screenOf(stderr: Output, { columns }: Terminal): Writable {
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
  } as unknown as Writable;
}
