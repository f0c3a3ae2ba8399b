import stringWidth from 'fast-string-width';

export interface Counts {
  lines: number;
  words: number;
  chars: number;
  bytes: number;
  maxLineLength: number;
}

export const noCounts = (): Counts => ({ lines: 0, words: 0, chars: 0, bytes: 0, maxLineLength: 0 });

/** Counts as GNU wc does in a UTF-8 locale, a chunk at a time. */
export async function count(input: AsyncIterable<Uint8Array | string>): Promise<Counts> {
  const counts = noCounts();
  let column = 0;
  let isInWord = false;

  function take(char: string): void {
    counts.chars++;
    if (char === '\n') counts.lines++;
    if ('\n\r\f'.includes(char)) column = 0;
    else if (char === '\t') column += 8 - (column % 8);
    else if (char >= ' ' && char <= '~') column++;
    else if (char >= '\xa0' && !/\p{Cf}/u.test(char)) column += stringWidth(char);
    // Other control characters neither begin nor end a word.
    else if (char !== '\v' && char < '\xa0') return;
    counts.maxLineLength = Math.max(counts.maxLineLength, column);
    const isSpace = char !== '\ufeff' && /[\s\u2060]/.test(char);
    if (!isSpace && !isInWord) counts.words++;
    isInWord = !isSpace;
  }

  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  for await (const chunk of input) {
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    counts.bytes += bytes.length;
    // Bytes that are not UTF-8 decode to U+FFFD, and are no characters to wc.
    for (const char of decoder.decode(bytes, { stream: true })) if (char !== '\ufffd') take(char);
  }
  return counts;
}
