/** `dryRun` is `dry-run`, `HTTPServer` is `http-server`, and `db:migrate` stays. */
export function kebabCase(key: string): string {
  if (key === key.toLowerCase()) return key;
  // A loop, because compiling a Unicode regular expression would cost more than all of a start-up's other work.
  let name = '';
  for (let at = 0; at < key.length; at++) {
    const before = key.charAt(at - 1);
    const startsWord =
      isUpper(key.charAt(at)) &&
      (isLower(before) || (before >= '0' && before <= '9') || (isUpper(before) && isLower(key.charAt(at + 1))));
    name += (startsWord ? '-' : '') + key.charAt(at);
  }
  return name.toLowerCase();
}

export function isLower(letter: string): boolean {
  return letter !== letter.toUpperCase();
}

function isUpper(letter: string): boolean {
  return letter !== letter.toLowerCase();
}

/** The whole code point at a position. */
export function letterAt(word: string, at: number): string {
  return word.slice(at, at + ((word.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
}
