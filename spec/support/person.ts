import { PassThrough } from 'node:stream';

/** Streams that pass for a terminal, at which someone types the next of these keys whenever a question appears. */
export function personWho(...turns) {
  const stdin = Object.assign(new PassThrough(), { isTTY: true, isRaw: false });
  stdin.setRawMode = (isRaw) => Object.assign(stdin, { isRaw });
  const stderr = {
    isTTY: true,
    text: '',
    write(text) {
      stderr.text += text;
      // A question begins by hiding the cursor. In plain lines, it ends with a mark.
      if (text.includes('\x1b[?25l') || text.endsWith('\n> '))
        setImmediate(() => (turns.length ? stdin.write(turns.shift()) : stdin.end()));
    },
  };
  return { stdin, stderr };
}
