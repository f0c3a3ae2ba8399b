import type { HelpRow } from '../declare/help.js';
import { outlineHelp } from '../help/outline.js';
import { fullNameOf } from '../help/usage.js';
import { printable } from '../text/escape.js';
import { readDescription, visiblePaths, type CliDescription } from './format.js';
import { paragraphsOf } from './paragraphs.js';

/**
 * One Markdown reference page for a program, with a linked part for each visible command.
 *
 * @example
 * await writeFile('REFERENCE.md', toMarkdown(await describeCli(App)));
 */
export function toMarkdown(data: CliDescription): string {
  const { command: root, syntax } = readDescription(data);
  const anchorFor = anchors();
  const parts = visiblePaths([root]).map((path) => ({
    path,
    title: fullNameOf(path),
    anchor: anchorFor(fullNameOf(path)),
  }));

  const blocks = parts.flatMap(({ path, title }) => {
    const { usage, description, sections, epilog } = outlineHelp(path, syntax, false);
    const children = parts.filter((part) => part.path.at(-2) === path.at(-1));
    const parent = parts.find((part) => part.path.at(-1) === path.at(-2));
    const item = (row: HelpRow, at: number): string => {
      if (row.kind === 'example') return [prose(row.description), fenced(row.name, 'sh')].filter(Boolean).join('\n\n');
      const name = row.kind === 'command' ? `[${code(row.name)}](#${children[at]?.anchor})` : code(row.name);
      return `- ${name}${row.description && `: ${prose(row.description).replace(/\n(?=.)/g, '\n  ')}`}`;
    };
    return [
      `${parent ? '##' : '#'} ${inline(title)}`,
      prose(description),
      fenced(usage, 'text'),
      ...sections.flatMap((section) => [
        `**${inline(section.title) || 'Other arguments'}**`,
        prose(section.description ?? ''),
        section.rows.map(item).join(section.rows[0]?.kind === 'example' ? '\n\n' : '\n'),
      ]),
      parent && `The options of [${inline(parent.title)}](#${parent.anchor}) apply too.`,
      prose(epilog),
    ];
  });
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** Gives each heading the anchor that GitHub would. */
function anchors(): (heading: string) => string {
  const taken = new Set<string>();
  return (heading) => {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let number = 1; taken.has(anchor); number++) anchor = `${slug}-${number}`;
    taken.add(anchor);
    return anchor;
  };
}

function escaped(line: string): string {
  return line
    .replace(/[\\`*_[\]|#~$]/g, '\\$&')
    .replace(/[&<>]/g, (char) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[char] as string)
    .replace(/^([-+=:])/, '\\$1')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

function inline(text: string): string {
  return escaped(printable(text, false).replace(/\s+/g, ' ').trim());
}

/** An author's text with its paragraphs, line breaks and indentation. */
function prose(text: string): string {
  const lineOf = (line: string): string =>
    '&nbsp;'.repeat(line.length - line.trimStart().length) + escaped(line.trim());
  return paragraphsOf(text)
    .map((lines) => lines.map(lineOf).join('\\\n'))
    .join('\n\n');
}

/** More backticks than any run in the text has. */
function fenceFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function code(text: string): string {
  const line = printable(text, false).replace(/\s+/g, ' ');
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

function fenced(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${printable(text, false).trimEnd()}\n${fence}`;
}
