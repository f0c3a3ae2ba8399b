// An author's texts as Markdown in which no character of the text counts as markup.
import { printable } from '../../text/escape.js';
import { oneLine, paragraphsOf } from './paragraphs.js';

const LINK =
  /\b(?:(?:https?|ftp):\/\/|www\.)[\p{L}\p{N}[][^\s<>"`\u3000-\u303f\uff00-\uffef]*|(?<![\w.+-])[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+\b(?!:\S)/gu;

function escaped(text: string): string {
  // Between letters, an underscore is no markup.
  return text
    .replace(/[\\`*[\]|#~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char] as string);
}

/** A line in which nothing is markup, and each URL and mail address is a link to itself. */
function linked(line: string): string {
  let text = '';
  let done = 0;
  const links = new RegExp(LINK);
  for (let match; (match = links.exec(line)); links.lastIndex = done) {
    const { 0: found, index } = match;
    const link = withoutPunctuation(withoutSentence(found, line.charAt(index - 1)));
    // A renderer that found the link by itself would take the backslashes of escapes for a part of it.
    const markup = link.startsWith('www.') ? `[${escaped(link)}](<http://${link}>)` : `<${link}>`;
    text += escaped(line.slice(done, index)).replace(/!$/, '\\!') + markup;
    done = index + link.length;
  }
  return (text + escaped(line.slice(done))).replace(/^([-+=:])/, '\\$1').replace(/^(\d+)([.)])/, '$1\\$2');
}

/**
 * Chinese and Japanese go on after a URL without a space, but a URL may also have their letters in it. The URL ends at a
 * particle in hiragana. With no space before the URL either, it ends at any of their letters that starts no part of it.
 */
function withoutSentence(url: string, before: string): string {
  const end = /[\u2e80-\u9fff]/.test(before)
    ? /(?<=\w)[\u2e80-\u9fff]|(?<=\/)[をにでがはのへとかも]/
    : /(?<=\w)[\u3041-\u309f]|(?<=\/)を/;
  return url.slice(0, end.exec(url)?.index);
}

/** A URL without the sentence's closing marks, or a bracket that the URL did not open. */
function withoutPunctuation(url: string): string {
  const opener = { ')': '(', ']': '[' }[url.slice(-1)];
  const isUnopened = !!opener && url.split(opener).length < url.split(url.slice(-1)).length;
  return isUnopened || /[.,:;!?']$/.test(url) ? withoutPunctuation(url.slice(0, -1)) : url;
}

export function inline(text: string): string {
  return linked(oneLine(text));
}

/** An author's text with its paragraphs, line breaks and runs of spaces. */
export function prose(text: string): string {
  const lineOf = (line: string): string =>
    '&nbsp;'.repeat(line.length - line.trimStart().length) +
    linked(line.trim()).replace(/(?<= ) +/g, (spaces) => '&nbsp;'.repeat(spaces.length));
  return paragraphsOf(text)
    .map((lines) => lines.map(lineOf).join('\\\n'))
    .join('\n\n');
}

/** More backticks than any run in the text has. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function code(text: string): string {
  const line = printable(text, false).replace(/\s+/g, ' ');
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

export function fenced(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${printable(text, false).trimEnd()}\n${fence}`;
}
