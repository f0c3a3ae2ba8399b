// How `argclass docs --out` knows the files that it may replace. Users keep these files, so the marks must not change.

const MAN_HEAD = /^\.TH ".*" "\d{4}-\d\d-\d\d" ".*"\n\.nh\n\.ad l\n/;
/** A title, perhaps a description, the usage line, and then the first bold heading. */
const MARKDOWN_HEAD = /^# .*\n(?:(?!#|```).*\n)+`{3,}text\n(?:(?!```).*\n)+`{3,}\n(?:\n\*\*.+\*\*\n|$)/;

/** The end of a text without the mark, and its end with the mark. */
function endsOf(format: string): [plain: string, marked: string] {
  const mark = `Written by argclass docs as ${format}. The next run replaces this file.`;
  if (format === 'json' || format === 'schema') return ['\n}\n', `,\n  "$comment": "${mark}"\n}\n`];
  return ['', format === 'man' ? `.\\" ${mark}\n` : `\n<!-- ${mark} -->\n`];
}

export function withMark(text: string, format: string): string {
  const [plain, marked] = endsOf(format);
  return text.slice(0, text.length - plain.length) + marked;
}

/** A text that has no mark stays as it is. */
export function withoutMark(text: string, format: string): string {
  const [plain, marked] = endsOf(format);
  return text.endsWith(marked) ? text.slice(0, -marked.length) + plain : text;
}

/** Whether argclass 0.3, which wrote no mark, could have written a text. An author could have too. */
export function mayBeUnmarkedOutput(text: string, format: string): boolean {
  if (format === 'json') return hasKeys(text, 'formatVersion', 'syntax', 'command');
  if (format === 'schema') return hasKeys(text, '$schema', 'properties', 'patternProperties', 'additionalProperties');
  return format === 'man' ? MAN_HEAD.test(text) : format === 'markdown' && MARKDOWN_HEAD.test(text);
}

function hasKeys(text: string, ...keys: string[]): boolean {
  try {
    const data = JSON.parse(text) as object;
    return keys.every((key) => key in data);
  } catch {
    return false;
  }
}
