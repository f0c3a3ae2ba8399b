import type { Messages } from '../../messages/english.js';
import { withEnglish } from '../../messages/load.js';
import { mainName, type Dialect } from '../../print/describe/notation.js';
import { fullNameOf, withProgramName } from '../../print/help/usage.js';
import { visibleOptions } from '../../print/help/visible-options.js';
import { clip, unicodeEscape } from '../../text/escape.js';
import {
  readDescription,
  visiblePaths,
  type CliDescription,
  type CommandDescription,
  type DescribedPath,
} from './format.js';
import { code, fenced, inline, prose } from './markdown-text.js';
import { oneLine } from './paragraphs.js';
import { referenceLines } from './reference.js';

// The limits of the Agent Skills specification, https://agentskills.io/specification.
const MOST_LINES = 500;
const LONGEST_NAME = 64;
const LONGEST_DESCRIPTION = 1024;
/** `argclass docs --out` ends a file with a mark of this many lines. */
const MARK_LINES = 2;

/**
 * A `SKILL.md` that teaches an agent a program: its commands, its examples, and how to get JSON. Past 500 lines it has
 * only the top commands. Save it in a folder that has the `name` of its front matter. `messages` translates it.
 *
 * @example
 * await writeFile('skills/ship/SKILL.md', toSkill(await describeCli(App)));
 */
export function toSkill(data: CliDescription, options: { readonly messages?: Partial<Messages> } = {}): string {
  const { command: root, syntax } = readDescription(data);
  const messages = withEnglish(options.messages);
  const dialect = { syntax, messages };
  const paths = visiblePaths([root]);
  const skillWith = (introduction: string, lines: readonly string[], ...closing: (string | undefined)[]): string => {
    const head = [frontMatter(root, messages), `# ${inline(root.name)}`, introduction];
    const commands = [`## ${inline(messages.skillCommandsTitle)}`, fenced(lines.join('\n'), 'text'), ...closing];
    return `${[...head, ...commands, ...jsonSection(paths, dialect)].filter(Boolean).join('\n\n')}\n`;
  };
  const spareLines = (skill: string): number => MOST_LINES - MARK_LINES - skill.split('\n').length;

  const anyCommand = paths.length > 1 ? ` <${messages.commandPlaceholder}>` : '';
  const { helpOption } = visibleOptions([root], [], dialect);
  const helpLine = helpOption && `${root.name}${anyCommand} ${mainName(helpOption, '', syntax)}`;
  const whole = skillWith(
    prose(root.description ?? ''),
    referenceLines(paths, dialect),
    helpLine && messages.skillHelpText({ line: code(helpLine) }),
    ...exampleSection(paths, messages),
  );
  if (spareLines(whole) >= 0) return whole;

  const reference = paths.find((path) => path.at(-1)?.arguments.some(({ namesCommand }) => namesCommand));
  const line = reference ? fullNameOf(reference) + anyCommand : helpLine;
  const pointer = line && messages.skillShortenedText({ line: code(line) });
  const top = referenceLines(
    paths.filter(({ length }) => length <= 2),
    dialect,
  );
  return skillWith('', top.slice(0, spareLines(skillWith('', [], pointer))), pointer);
}

function frontMatter({ name: program, summary = '', subcommands }: CommandDescription, messages: Messages): string {
  const words = program
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g);
  const name = words?.join('-').slice(0, LONGEST_NAME).replace(/-$/, '') ?? 'program';
  const commands = subcommands.flatMap((command) => (command.hidden ? [] : command.name)).join(', ');
  const description = oneLine(messages.skillDescription({ program, summary, commands }));
  const clipped = clip(description, LONGEST_DESCRIPTION - '...'.length);
  return `---\nname: ${yamlString(name)}\ndescription: ${yamlString(clipped)}\n---`;
}

/** A JSON string is YAML, but for two characters. The specification's own reader ends the front matter at any `---`. */
function yamlString(text: string): string {
  return JSON.stringify(text).replace(/(?<=--)-|[\ufffe\uffff]/g, unicodeEscape);
}

function exampleSection(paths: readonly DescribedPath[], messages: Messages): string[] {
  const examples = paths.flatMap((path) =>
    (path.at(-1)?.examples ?? []).map(
      ({ command, description }) => (description ? `# ${oneLine(description)}\n` : '') + withProgramName(command, path),
    ),
  );
  return examples.length ? [`## ${inline(messages.examplesTitle)}`, fenced(examples.join('\n'), 'sh')] : [];
}

function jsonSection(paths: readonly DescribedPath[], { syntax, messages }: Dialect): string[] {
  const flags = paths.flatMap((path) => path.at(-1)?.arguments.filter((one) => one.setsJson && !one.hidden) ?? []);
  const items = [...new Set(flags.map((flag) => code(mainName(flag, '', syntax))))];
  if (!items.length) return [];
  return [`## ${inline(messages.skillJsonTitle)}`, messages.skillJsonText({ flags: messages.anyOf({ items }) })];
}
