import stringWidth from 'fast-string-width';
import { printable } from '../../text/escape.js';
import { expandTabs } from '../../text/tabs.js';

/** An author's text as lines, without styles or tabs. */
export function linesOf(text: string): string[] {
  return expandTabs(printable(text, false), stringWidth).split('\n');
}

/** An author's text as paragraphs of lines, without blank lines. Each line keeps its indentation. */
export function paragraphsOf(text: string): string[][] {
  return linesOf(text)
    .join('\n')
    .split(/\n\s*\n/)
    .map((block) => block.split('\n').filter((line) => line.trim()))
    .filter((lines) => lines.length);
}

/** An author's text on one line, without styles or control characters. */
export function oneLine(text: string): string {
  return printable(text, false).replace(/\s+/g, ' ').trim();
}
