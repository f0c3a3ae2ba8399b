import { printable } from '../text/escape.js';

/** An author's text as paragraphs of lines, without styles, tabs or blank lines. Each line keeps its indentation. */
export function paragraphsOf(text: string): string[][] {
  return printable(text, false)
    .replaceAll('\t', '    ')
    .split(/\n\s*\n/)
    .map((block) => block.split('\n').filter((line) => line.trim()))
    .filter((lines) => lines.length);
}
