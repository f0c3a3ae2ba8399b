import { createScanner, modify, type Edit } from 'jsonc-parser';
import { entriesOf } from '../../core/sources/data.js';
import { jsonTextOf } from '../../core/sources/json-values.js';

/**
 * The text with `value` under a path of keys, of which all but the last exist. `undefined` removes the last.
 * jsonc-parser makes the edit. Its formatter would change the lines nearby, so the layout and comments are kept here.
 */
export function editJson(text: string, path: readonly string[], value: unknown): string {
  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  // The reader takes `null` for an empty file.
  const tokens = tokensOf(text);
  if (tokens.find(({ isTrivia }) => !isTrivia)?.text === 'null')
    text = joined(tokens.map((token) => (token.isTrivia ? token : { ...token, text: '{}' })));
  if (tokens.every(({ isTrivia }) => isTrivia)) text += `${/[^\r\n]$/.test(text) ? lineBreak : ''}{}${lineBreak}`;
  const [{ offset, length, content }] = modify(text, [...path], value === undefined ? value : 0, {}) as [Edit];
  const head = text.slice(0, offset);
  const tail = text.slice(offset + length);
  const indent = lineBreak + step.repeat(path.length);

  // What follows on the line: a comma, and comments that are about the value before them.
  const after = tokensOf(tail);
  const next = after.findIndex(({ isTrivia }) => !isTrivia);
  const hasComma = after[next]?.text === ',';
  if (hasComma) after.splice(next, 1);
  const lineEnd = after.findIndex((token) => !token.isTrivia || /^[\r\n]/.test(token.text));
  const remark = joined(after.slice(0, lineEnd)).trimEnd();
  const rest = joined(after).slice(remark.length);
  const isLineEnd = /^[ \t]*[\r\n]/.test(rest);
  const comma = hasComma ? ',' : '';

  if (!length) {
    const isFirst = !content.startsWith(',');
    const lead = isLineEnd || isFirst ? indent : ' ';
    const member = `${JSON.stringify(path.at(-1))}: ${spelled(value, lead, step)}`;
    const closing = isFirst && !isLineEnd ? indent.slice(0, -step.length) : '';
    return head + (isFirst ? '' : ',') + remark + lead + member + comma + closing + rest;
  }
  const removed = text.slice(offset, offset + length);
  const comments = commentsIn(removed);
  if (value !== undefined) {
    const inner = comments.map((comment) => indent + comment.trim()).join('');
    return head + spelled(value, indent, step) + comma + remark + inner + (inner && !isLineEnd ? indent : '') + rest;
  }
  const ownLine = remark && (comments.length || /[\r\n]/.test(removed)) ? indent + remark.trim() : remark;
  const blank = removed.slice(removed.trimEnd().length);
  const space = comments.length && !isLineEnd && !/[\r\n]/.test(blank) ? indent : blank;
  return head + (head.endsWith('{') ? '' : comma) + comments.join('') + ownLine + space + rest;
}

/** `lead` stands before the value's key. If it starts a line, each key of an object gets a line too. */
function spelled(value: unknown, lead: string, step: string): string {
  if (Array.isArray(value)) return `[${value.map((item) => spelled(item, ' ', step)).join(', ')}]`;
  const inner = lead === ' ' ? lead : lead + step;
  const members = entriesOf(value)?.map(
    ([key, item]) => `${inner}${JSON.stringify(key)}: ${spelled(item, inner, step)}`,
  );
  return members?.length ? `{${members.join()}${lead}}` : (jsonTextOf(value) as string);
}

interface Token {
  readonly text: string;
  /** Whether it is white space or a comment. */
  readonly isTrivia: boolean;
}

function tokensOf(text: string): Token[] {
  const scanner = createScanner(text);
  const tokens: Token[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
    tokens.push({ text: token, isTrivia: /^[\s/]/.test(token) });
  }
  return tokens;
}

function joined(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join('');
}

/** Each comment with the white space before it. */
function commentsIn(text: string): string[] {
  const comments: string[] = [];
  let space = '';
  for (const token of tokensOf(text)) {
    if (token.text.startsWith('/')) comments.push(space + token.text);
    // A comment to the end of its line must not take in the next one, so a line break outlasts a token.
    const isKept = !token.text.startsWith('/') && (token.isTrivia || /[\r\n]/.test(space));
    space = !isKept ? '' : token.isTrivia ? space + token.text : space;
  }
  return comments;
}
