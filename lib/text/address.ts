/** Scripts that put no spaces between words, so that one word of a text can be a whole sentence. */
const UNSPACED = /[\u0e00-\u0eff\u2e80-\u9fff\uff00-\uffef]/;
/** An address inside unspaced text: a run of ASCII, and further folders up to the next punctuation. */
const EMBEDDED_ADDRESS = /[!-~]+(?:(?<=[/\\])[^\s\u3000-\u303f\uff00-\uffef/\\]{1,40}[/\\][!-~]*)*/g;
const HAS_SEPARATOR = /[/\\][^\s/\\]|^\W?(?:www\.|mailto:)/;

/** Whether a word is a URL or a path, which is of no use to a reader once it is cut. */
export function isAddress(word: string): boolean {
  return HAS_SEPARATOR.test(word);
}

/** The URLs and paths in a line, with any punctuation attached to them, and where each starts. */
export function addressesIn(line: string): { text: string; at: number }[] {
  return [...line.matchAll(/\S+/g)]
    .filter(([word]) => isAddress(word))
    .flatMap(({ 0: word, index }) =>
      UNSPACED.test(word)
        ? [...word.matchAll(EMBEDDED_ADDRESS)].map((part) => ({ text: part[0], at: index + part.index }))
        : [{ text: word, at: index }],
    )
    .filter(({ text }) => isAddress(text));
}
