import type { HelpRow } from '../../core/declare/help.js';
import type { Messages } from '../../messages/english.js';
import { withEnglish } from '../../messages/load.js';
import { outlineHelp } from '../../print/help/outline.js';
import { fullNameOf } from '../../print/help/usage.js';
import { readDescription, visiblePaths, type CliDescription } from './format.js';
import { code, fenced, inline, prose } from './markdown-text.js';

/** Holds a link's place in a sentence while that is escaped. */
const LINK_HERE = '\ufffc';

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
