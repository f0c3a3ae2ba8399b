import type { HelpRow, HelpSection } from '../../core/declare/help.js';
import { hasFixedPlace } from '../../host/files/paths.js';
import type { Messages } from '../../messages/english.js';
import { withEnglish } from '../../messages/load.js';
import { fullName, type Dialect } from '../../print/describe/notation.js';
import { outlineHelp, type Outline } from '../../print/help/outline.js';
import { fullNameOf } from '../../print/help/usage.js';
import { readDescription, visiblePaths, type CliDescription, type CommandDescription } from './format.js';
import { linesOf } from './paragraphs.js';
import { filled, paragraphs, roffText } from './roff.js';

/** What a man page says beside the description. */
export interface ManPageOptions {
  /** For the footer, as `YYYY-MM-DD`. Default: today. Set it to get the same page on every build. */
  readonly date?: string;
  /** The section of the manual. Default: 1. */
  readonly section?: number;
  /** Translates the headings and notes. */
  readonly messages?: Partial<Messages>;
}

/**
 * One man page for a program and all its visible commands.
 *
 * @example
 * await writeFile('ship.1', toManPage(await describeCli(App), { date: '2026-01-31' }));
 */
export function toManPage(data: CliDescription, options: ManPageOptions = {}): string {
  const { command: root, syntax } = readDescription(data);
  const { date = new Date().toISOString().slice(0, 10), section = 1 } = options;
  if (!/^\d{4}-\d\d-\d\d$/.test(date)) throw new TypeError('The date of a man page is written YYYY-MM-DD');
  const messages = withEnglish(options.messages);
  const dialect = { syntax, messages };
  const [, ...paths] = visiblePaths([root]);
  const { usage, description, sections, epilog } = outlineHelp([root], dialect);
  const source = [root.name, root.version].filter(Boolean).join(' ');
  const part = (title: string, lines: readonly string[]): string[] =>
    lines.length ? [`.SH "${roffText(title.toUpperCase())}"`, ...lines] : [];

  const lines = [
    `.TH "${roffText(root.name.toUpperCase())}" "${roffText(String(section))}" "${date}" "${roffText(source)}"`,
    // No hyphenation, which would cut option names, and no stretched spaces.
    '.nh',
    '.ad l',
    ...part(
      messages.nameTitle,
      filled(`${roffText(root.name)} \\- ${roffText(root.summary?.trim() || messages.unknownPurpose)}`),
    ),
    ...part(messages.synopsisTitle, synopsis(usage, root.name)),
    ...part(messages.descriptionTitle, paragraphs(description, '.PP')),
    ...sections.flatMap((listed) => part(listed.title.trim() || messages.untitledTitle, list(listed))),
    ...part(
      messages.commandPartsTitle,
      paths.flatMap((path) => commandPart(path, dialect)),
    ),
    ...part(messages.environmentTitle, environment([[root], ...paths])),
    ...part(messages.filesTitle, files([[root], ...paths], dialect)),
    ...part(messages.notesTitle, paragraphs(epilog, '.PP')),
  ];
  return `${lines.join('\n')}\n`;
}

const bold = (text: string): string => `\\fB${roffText(text.trim())}\\fR`;

/** A text as roff, with its placeholders in italics. */
function withItalics(text: string, otherwise: 'B' | 'R'): string {
  return roffText(text).replace(/<[^<>]*>/g, (placeholder) => `\\fI${placeholder}\\f${otherwise}`);
}

function synopsis(usage: string, name: string): string[] {
  const forms = usage
    .split('\n')
    .map((form) => form.trim())
    .filter(Boolean);
  return forms.flatMap((form, at) => {
    const head = form.startsWith(name) ? name : '';
    return [...(at ? ['.br'] : []), ...filled((head && bold(head)) + withItalics(form.slice(head.length), 'R'))];
  });
}

function entry({ name, description }: HelpRow): string[] {
  // A tag is one source line, which `\ ` keeps mandoc from asking to split.
  return ['.TP', `\\fB${withItalics(name.trim(), 'B').replaceAll(' ', '\\ ')}\\fR`, ...paragraphs(description, '.IP')];
}

function list({ description = '', rows }: HelpSection): string[] {
  const example = ({ name, description: text }: HelpRow, at: number): string[] => {
    const explanation = paragraphs(text, '.PP');
    const rows = linesOf(name).filter((row) => row.trim());
    // Unfilled, so that the command keeps its spaces and is broken only where its author broke it.
    const line = rows.length ? ['.nf', ...rows.map((row) => `\\fB${roffText(row.trimEnd())}\\fR`), '.fi'] : [];
    return [...(at ? ['.PP'] : []), ...line, ...(explanation.length ? ['.RS', ...explanation, '.RE'] : [])];
  };
  return [
    ...paragraphs(description, '.PP'),
    ...rows.flatMap((row, at) => (row.kind === 'example' ? example(row, at) : entry(row))),
  ];
}

function commandPart(path: readonly CommandDescription[], dialect: Dialect): string[] {
  const { usage, description, sections, epilog }: Outline = outlineHelp(path, dialect);
  const blocks = [
    synopsis(usage, fullNameOf(path)),
    paragraphs(description, '.PP'),
    ...sections.map((section) => [
      ...filled(`\\fI${roffText(dialect.messages.heading({ title: section.title }))}\\fR`),
      '.RS 4',
      ...list(section),
      '.RE',
    ]),
    paragraphs(epilog, '.PP'),
  ];
  return [
    `.SS "${roffText(fullNameOf(path))}"`,
    ...blocks.filter((lines) => lines.length).flatMap((lines, at) => (at ? ['.PP', ...lines] : lines)),
  ];
}

function environment(paths: readonly (readonly CommandDescription[])[]): string[] {
  const rows = new Map<string, HelpRow>();
  for (const { env, hidden, description = '' } of paths.flatMap((path) => path.at(-1)?.arguments ?? [])) {
    if (env && !hidden && !rows.has(env)) rows.set(env, { name: env, description });
  }
  return [...rows.values()].flatMap(entry);
}

/** The config files, highest rank first. */
function files(paths: readonly (readonly CommandDescription[])[], { syntax, messages }: Dialect): string[] {
  const options = paths
    .flatMap((path) => path.at(-1)?.arguments ?? [])
    .filter(({ configFile, hidden }) => configFile && !hidden);
  const rows = new Map<string, HelpRow>();
  const add = (names: readonly string[], description: string): void => {
    const name = names.join(', ');
    if (name && !rows.has(name)) rows.set(name, { name, description });
  };
  for (const argument of options) {
    const { find = [], stopAt } = argument.configFile ?? {};
    const option = fullName(argument, argument.placeholder, syntax);
    add(
      find.filter((name) => !hasFixedPlace(name)),
      messages.searchedFileText({ option, stopAt }),
    );
    add([...find.filter(hasFixedPlace), ...(argument.default ?? []).flat()], messages.fallbackFileText({ option }));
  }
  for (const { configFile: { user = [] } = {} } of options) {
    add(
      user.map((name) => (hasFixedPlace(name) ? name : `~/.config/${name}`)),
      messages.userFileText,
    );
    add(
      user.filter((name) => !hasFixedPlace(name)).map((name) => `/etc/xdg/${name}`),
      messages.systemFileText,
    );
  }
  return [...rows.values()].flatMap(entry);
}
