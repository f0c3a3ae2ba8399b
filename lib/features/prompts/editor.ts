import type { Key } from 'node:readline';
import { PassThrough, type Writable } from 'node:stream';
import { TextPrompt } from '@clack/core';
import { wrapAnsi } from 'fast-wrap-ansi';
import type { Output } from '../../core/declare/config.js';
import type { Terminal } from '../../print/style/terminal.js';
import { layOut } from './layout.js';
import type { PromptAnswer, Question } from './question.js';
import { MenuSelection } from './selection.js';

type Screen = Writable & { readonly columns: number; readonly rows: number };

const [SHOW_CURSOR, HIDE_CURSOR] = ['\x1b[?25h', '\x1b[?25l'];

/** The lines that a menu leaves for its question, its advice and two marks of more entries. */
const SPARE_ROWS = 6;

/** clack drops a tab, which would change a pasted answer unseen. */
class LinePrompt extends TextPrompt {
  protected override _isActionKey(): boolean {
    return false;
  }
}

/**
 * A question on the screen. clack edits the typed text and redraws. The layout is ours, because its ready-made prompts
 * have English of their own and style by what stdout is, and so are the menus, because letters would move its own.
 */
export class Editor {
  readonly #keys = new PassThrough();
  readonly #question: Question;
  readonly #selection: MenuSelection | undefined;
  readonly #screen: Screen;
  readonly #terminal: Terminal;
  readonly #prompt: TextPrompt;
  #frame: string[] = [];

  constructor(question: Question, stderr: Output, terminal: Terminal) {
    this.#question = question;
    this.#selection = question.form === 'line' ? undefined : new MenuSelection(question);
    this.#screen = screenOf(stderr, terminal);
    this.#terminal = terminal;
    const render = (): string => (this.#frame = this.#layOut()).join('\n');
    this.#prompt = new (this.#selection ? TextPrompt : LinePrompt)({ input: this.#keys, output: this.#screen, render });
    void this.#prompt.prompt();
  }

  get typed(): string {
    return this.#prompt.userInput;
  }

  press(text: string | undefined, key: Key): void {
    if (!this.#selection?.press(key.name, this.typed)) return this.#send(key, text);
    // Ctrl-E and Ctrl-U empty the line, and have it redrawn.
    for (const name of ['e', 'u']) this.#send({ ctrl: true, name });
  }

  /** Gives `undefined` for what is neither yes nor no. */
  submit(): PromptAnswer | undefined {
    const { typed } = this;
    this.#send({ name: 'return' });
    return this.#selection ? this.#selection.answerFor(typed) : typed;
  }

  cancel(): void {
    this.#send({ name: 'escape' });
  }

  hide(): void {
    this.#screen.write(`\r${'\x1b[A'.repeat(this.#frame.length - 1)}\x1b[J${SHOW_CURSOR}`);
  }

  show(): void {
    this.#screen.write(HIDE_CURSOR + this.#frame.join('\n'));
  }

  #send(key: Key, text?: string): void {
    this.#keys.emit('keypress', text, key);
  }

  /** The rows that the question takes. A menu shows as many entries as leave its question in sight. */
  #layOut(): string[] {
    const { state, cursor, userInput: typed } = this.#prompt;
    const { columns, rows } = this.#screen;
    const selection = this.#selection;
    const [marked, chosen] = [selection?.cursorFor(typed), selection?.chosenFor(typed) ?? []];
    const view = { isOpen: state !== 'submit' && state !== 'cancel', cursor, typed, marked, chosen };
    for (let room = selection ? Math.max(1, rows - SPARE_ROWS) : 1; ; room--) {
      const text = layOut(this.#question, { ...view, room }, this.#terminal, state === 'cancel');
      const frame = wrapAnsi(text, columns, { hard: true, trim: false }).split('\n');
      if (frame.length <= rows || room === 1) return frame;
    }
  }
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
