import type { HelpRow } from '../../core/declare/help.js';
import type { Messages } from '../../messages/english.js';
import { withEnglish } from '../../messages/load.js';
import { outlineHelp } from '../../print/help/outline.js';
import { fullNameOf } from '../../print/help/usage.js';
import { printable } from '../../text/escape.js';
import { readDescription, visiblePaths, type CliDescription } from './format.js';
import { paragraphsOf } from './paragraphs.js';

/** Holds a link's place in a sentence while that is escaped. */
const LINK_HERE = '\ufffc';
const LINK =
  /\b(?:(?:https?|ftp):\/\/|www\.)[\p{L}\p{N}[][^\s<>"`\u3000-\u303f\uff00-\uffef]*|(?<![\w.+-])[\w.+-]+@[a-z\d-]+(?:\.[a-z\d-]+)+\b(?!:\S)/gu;

/**
 * One Markdown reference page for a program, with a linked part for each visible command. `messages` translates the
 * headings and notes.
 *
 * @example
 * await writeFile('REFERENCE.md', toMarkdown(await describeCli(App)));
 */
export function toMarkdown(data: CliDescription, options: { readonly messages?: Partial<Messages> } = {}): string {
  const messages = withEnglish(options.messages);
  const { command: root, syntax } = readDescription(data);
  const anchorFor = anchors();
  const parts = visiblePaths([root]).map((path) => ({
    path,
    title: fullNameOf(path),
    anchor: anchorFor(fullNameOf(path)),
  }));

  const blocks = parts.flatMap(({ path, title }) => {
    const { usage, description, sections, epilog } = outlineHelp(path, { syntax, messages });
    const children = parts.filter((part) => part.path.at(-2) === path.at(-1));
    const parent = parts.find((part) => part.path.at(-1) === path.at(-2));
    const item = (row: HelpRow): string => {
      if (row.kind === 'example') return [prose(row.description), fenced(row.name, 'sh')].filter(Boolean).join('\n\n');
      // A command's row starts with its name, and no name has a space.
      const child = children.find((part) => `${row.name}, `.startsWith(`${part.path.at(-1)?.name}, `));
      const name = row.kind === 'command' ? `[${code(row.name)}](#${child?.anchor})` : code(row.name);
      return `- ${name}${row.description && `: ${prose(row.description).replace(/\n(?=.)/g, '\n  ')}`}`;
    };
    return [
      `${parent ? '##' : '#'} ${inline(title)}`,
      prose(description),
      fenced(usage, 'text'),
      ...sections.flatMap((section) => [
        `**${inline(section.title) || inline(messages.untitledTitle)}**`,
        prose(section.description ?? ''),
        section.rows.map(item).join(section.rows[0]?.kind === 'example' ? '\n\n' : '\n'),
      ]),
      parent &&
        inline(messages.parentOptionsApply({ command: LINK_HERE })).replace(
          LINK_HERE,
          () => `[${inline(parent.title)}](#${parent.anchor})`,
        ),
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
 * Chinese and Japanese go on after a URL without a space, but a URL may also have their letters in it. It ends at a
 * particle in hiragana, and where it has no space before it either, at any such letter that starts no part of it.
 */
function withoutSentence(url: string, before: string): string {
  const end = /[\u2e80-\u9fff]/.test(before)
    ? /(?<=\w)[\u2e80-\u9fff]|(?<=\/)[をにでがはのへとかも]/
    : /(?<=\w)[\u3041-\u309f]|(?<=\/)を/;
  return url.slice(0, end.exec(url)?.index);
}

/** Leaves to the sentence its closing marks, and a bracket that the URL did not open. */
function withoutPunctuation(url: string): string {
  const opener = { ')': '(', ']': '[' }[url.slice(-1)];
  const isUnopened = !!opener && url.split(opener).length < url.split(url.slice(-1)).length;
  return isUnopened || /[.,:;!?']$/.test(url) ? withoutPunctuation(url.slice(0, -1)) : url;
}

function inline(text: string): string {
  return linked(printable(text, false).replace(/\s+/g, ' ').trim());
}

/** An author's text with its paragraphs, line breaks and runs of spaces. */
function prose(text: string): string {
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

function code(text: string): string {
  const line = printable(text, false).replace(/\s+/g, ' ');
  const fence = fenceFor(line, 1);
  return fence.length > 1 ? `${fence} ${line} ${fence}` : fence + line + fence;
}

function fenced(text: string, language: string): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${printable(text, false).trimEnd()}\n${fence}`;
}
