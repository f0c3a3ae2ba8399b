import type { Readable } from 'node:stream';
import type { ReadStream } from 'node:tty';
import { sendsSignals, signalJob } from '../../host/foreground.js';

const [CTRL_C, LINE_FEED, RETURN, SPACE] = [3, 10, 13, 32];

/** The signals from outside that end or stop a process, and would leave its terminal raw. */
const LEAVING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT', 'SIGTSTP', 'SIGALRM', 'SIGUSR2'];

/** A pause of this length means that all earlier ones have been read. A held key repeats faster. */
const QUIET_MS = 50;

/** What a `Keyboard` tells the code that reads it. */
export interface KeyListener {
  /** Keys are waiting to be taken. */
  onKeys(): void;
  onEnd(): void;
  /** The process is about to stop or to die, so the screen must be fit for the shell. */
  onLeave?(): void;
  /** The process has resumed. */
  onReturn?(): void;
}

/** Reads a terminal's input in raw mode. `release` restores the input, and puts back the keys that nobody has taken. */
export class Keyboard {
  readonly #input: ReadStream;
  readonly #listener: KeyListener;
  readonly #wasRaw: boolean;
  readonly #wasFlowing: boolean | null;
  readonly #inputListeners: [string, (chunk: Buffer | string) => void][];
  readonly #processListeners: [string, () => void][] = [];
  #waiting = Buffer.alloc(0);
  #isReleased = false;

  constructor(input: Readable, keyListener: KeyListener) {
    this.#input = input as ReadStream;
    this.#listener = keyListener;
    this.#wasRaw = !!this.#input.isRaw;
    this.#wasFlowing = input.readableFlowing;
    const keep = (chunk: Buffer | string): void => {
      const bytes = typeof chunk === 'string' ? Buffer.from(chunk, input.readableEncoding ?? 'utf8') : chunk;
      this.#waiting = Buffer.concat([this.#waiting, bytes]);
      keyListener.onKeys();
    };
    // A terminal that closes also sends SIGHUP, which should be heard first.
    const end = (): void => void setImmediate(() => setImmediate(() => this.#isReleased || keyListener.onEnd()));
    this.#inputListeners = Object.entries({ data: keep, end, error: end });
    for (const [event, listener] of this.#inputListeners) input.on(event, listener);
    if (sendsSignals(input)) {
      for (const name of LEAVING_SIGNALS) {
        // With no other listener, the signal would have ended or stopped the process.
        const passOn = (): unknown => process.listenerCount(name) || process.kill(process.pid, name);
        this.#processListeners.push([name, () => this.#withoutRawMode(passOn)]);
      }
    }
    this.#processListeners.push(['exit', () => this.#withoutRawMode(() => this.release())]);
    this.#enterRawMode();
    input.resume();
  }

  /** Says whether a Ctrl-C is waiting. As in a terminal that is not raw, Ctrl-C discards the keys before it. */
  takeCtrlC(): boolean {
    const at = this.#waiting.lastIndexOf(CTRL_C);
    this.#waiting = this.#waiting.subarray(at + 1);
    return at >= 0;
  }

  /** The waiting keys, up to the first Enter. Later keys are for whoever reads next. */
  takeLine(): Buffer {
    const keys = this.#waiting;
    const enter = keys.findIndex((byte) => byte === RETURN || byte === LINE_FEED);
    const end = enter < 0 ? keys.length : enter + 1;
    this.#waiting = keys.subarray(keys[enter] === RETURN && keys[end] === LINE_FEED ? end + 1 : end);
    return keys.subarray(0, end);
  }

  /** Forgets all that has been typed so far, also what the terminal still holds. Says whether the keys ended within a word. */
  async discard(): Promise<boolean> {
    let isWithinWord: boolean;
    do {
      isWithinWord = (this.#waiting.at(-1) ?? 0) >= SPACE;
      this.#waiting = Buffer.alloc(0);
      // In a busy process the timer may come before the keys are read, but the immediate does not.
      await new Promise((resolve) => setTimeout(() => setImmediate(resolve), QUIET_MS));
    } while (this.#waiting.length && !this.#isReleased);
    return isWithinWord;
  }

  /** Sends the signal of a key such as Ctrl-Z. */
  send(signal: NodeJS.Signals): void {
    if (sendsSignals(this.#input)) this.#withoutRawMode(() => signalJob(this.#input, signal));
  }

  release(): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    const input = this.#input;
    this.#leaveRawMode();
    for (const [event, listener] of this.#inputListeners) input.off(event, listener);
    if (this.#wasFlowing) return;
    // After `pause()`, a listener for `data` would not start the stream, as it does one that was never read.
    // The event is what makes `process.stdin` stop reading, and let the process end.
    if (this.#wasFlowing === null && Reflect.set(input, 'readableFlowing', null)) input.emit('pause');
    else input.pause();
    if (!this.#waiting.length || input.readableEnded) return;
    const encoding = input.readableEncoding ?? undefined;
    const keys = this.#wasRaw ? this.#waiting : withLineFeeds(this.#waiting);
    input.unshift(encoding ? keys.toString(encoding) : keys, encoding);
  }

  #enterRawMode(): void {
    for (const [event, listener] of this.#processListeners) process.prependListener(event as 'exit', listener);
    this.#input.setRawMode(true);
  }

  #leaveRawMode(): void {
    this.#input.setRawMode(this.#wasRaw);
    for (const [event, listener] of this.#processListeners) process.off(event, listener);
  }

  /** Leaves the terminal as it was for `work`, and for any other listeners of the present event. */
  #withoutRawMode(work: () => unknown): void {
    this.#listener.onLeave?.();
    this.#leaveRawMode();
    work();
    queueMicrotask(() => {
      if (this.#isReleased) return;
      this.#enterRawMode();
      this.#listener.onReturn?.();
    });
  }
}

/** A terminal that is not raw gives a line feed for Enter. */
function withLineFeeds(keys: Buffer): Buffer {
  return Buffer.from(keys.toString('latin1').replace(/\r\n?/g, '\n'), 'latin1');
}

/**
 * Waits for the check of an answer while a secret is still to be typed. Between two prompts the terminal would echo
 * it, so the keys are kept for the next one. Gives `undefined` for Ctrl-C.
 */
export async function withoutEcho<T>(input: Readable, check: Promise<T>): Promise<T | undefined> {
  let cancel: (nothing: undefined) => void;
  const cancelled = new Promise<undefined>((resolve) => (cancel = resolve));
  const keyboard: Keyboard = new Keyboard(input, {
    onKeys: () => keyboard.takeCtrlC() && cancel(undefined),
    onEnd() {},
  });
  try {
    return await Promise.race([check, cancelled]);
  } finally {
    keyboard.release();
  }
}
