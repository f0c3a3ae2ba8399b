import type { HelpRow, HelpSection } from '../../core/declare/help.js';
import { hasPrefix } from '../../core/model/syntax.js';
import { printable, stripStyles, STYLE_CODE } from '../../text/escape.js';
import type { CommandDetails, SyntaxDescription } from '../describe/description.js';
import type { Terminal } from '../style/terminal.js';
import { wrap } from '../style/wrap.js';
import { highlightName, highlightUsage } from './highlight.js';
import type { Outline } from './outline.js';

const MARGIN = 2;
const GAP = 2;
/** Below this width, each description goes under its name. */
const STACKED_BELOW_COLUMNS = 50;
const STACKED_INDENT = 6;
/** The names' share of the width. A longer name has its description on the next line. */
const NAME_SHARE = 0.42;
const BEFORE_NOTES = new RegExp(` (?=(?:${STYLE_CODE.source})*\\()`, 'g');

interface Cell {
  readonly name: string;
  /** Room for a short name that the option lacks, so that long names line up. */
  readonly inset: number;
  readonly description: string;
  readonly isExample: boolean;
}

/** Lays help out for a terminal. `path` and `syntax` only tell which words get which style. */
export function renderHelp(
  help: Outline,
  path: readonly CommandDetails[],
  syntax: SyntaxDescription,
  terminal: Terminal,
): string {
  const { columns, measure, palette, styled, messages } = terminal;
  const paragraph = (text: string | undefined, indent: number): string[] =>
    indented(printable(text ?? '', styled), indent, terminal);

  const sections = help.sections.filter(({ rows, description }) => rows?.length || description);
  const cells = sections.map((section) => cellsOf(section, syntax, terminal));
  const widths = cells
    .flat()
    .filter((cell) => !cell.isExample)
    .map((cell) => cell.inset + measure.width(cell.name));
  const nameWidth = widths.reduce(
    (widest, width) => (width <= columns * NAME_SHARE ? Math.max(widest, width) : widest),
    0,
  );

  const blocks = [
    usageLines(printable(help.usage ?? '', styled), path, syntax, terminal),
    paragraph(help.description, 0),
    ...sections.map(({ title, description, rows }, at) => [
      ...indented(
        title
          ? printable(messages.heading({ title: palette.argumentGroupTitle(printable(title, styled)) }), styled)
          : '',
        0,
        terminal,
      ),
      ...paragraph(description, MARGIN),
      ...(description && rows?.length ? [''] : []),
      ...(cells[at] ?? []).flatMap((cell) => rowLines(cell, nameWidth, terminal)),
    ]),
    paragraph(help.epilog, 0),
  ];
  return `${blocks
    .filter((lines) => lines.length)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}

function indented(text: string, indent: number, { columns, measure }: Terminal): string[] {
  const rows = wrap(text, columns - indent, measure);
  const first = rows.findIndex(Boolean);
  return rows
    .slice(first, first < 0 ? 0 : rows.findLastIndex(Boolean) + 1)
    .map((row) => row && ' '.repeat(indent) + row);
}

/** Wraps a description. Closing notes in parentheses start a line of their own where that takes no more lines. */
function descriptionLines(text: string, indent: number, terminal: Terminal): string[] {
  const flowing = indented(text, indent, terminal);
  const notesAt =
    flowing.length > 1 && stripStyles(text).endsWith(')') ? [...text.matchAll(BEFORE_NOTES)].at(-1)?.index : 0;
  const head = text.slice(0, notesAt ?? 0);
  if (!/\S$/.test(stripStyles(head))) return flowing;
  const apart = indented(`${head}\n${text.slice(head.length + 1)}`, indent, terminal);
  return apart.length > flowing.length ? flowing : apart;
}

function cellsOf(
  { rows = [] }: HelpSection,
  syntax: SyntaxDescription,
  { styled, palette, columns }: Terminal,
): Cell[] {
  const isLong = ({ kind, name }: HelpRow): boolean => kind === 'option' && name.startsWith(syntax.longNamePrefix);
  const hasShort = columns >= STACKED_BELOW_COLUMNS && rows.some((row) => row.kind === 'option' && !isLong(row));
  return rows.map((row) => ({
    name: highlightName({ ...row, name: printable(row.name, styled) }, syntax, palette),
    inset: hasShort && isLong(row) ? `${syntax.shortNamePrefix}x, `.length : 0,
    description: printable(row.description ?? '', styled),
    isExample: row.kind === 'example',
  }));
}

function rowLines({ name, inset, description, isExample }: Cell, nameWidth: number, terminal: Terminal): string[] {
  const names = indented(name, MARGIN + inset, terminal);
  if (terminal.columns < STACKED_BELOW_COLUMNS || isExample || !nameWidth)
    return [...names, ...descriptionLines(description, STACKED_INDENT, terminal)];

  const column = MARGIN + nameWidth + GAP;
  const texts = descriptionLines(description, column, terminal);
  const used = terminal.measure.width(names[0] ?? '');
  if (names.length !== 1 || used > column - GAP || !texts[0]) return [...names, ...texts];
  return [names[0] + texts[0].slice(used), ...texts.slice(1)];
}

function usageLines(
  usage: string,
  path: readonly CommandDetails[],
  syntax: SyntaxDescription,
  terminal: Terminal,
): string[] {
  const { columns, measure, messages, styled } = terminal;
  const label = `${printable(messages.usageLabel, styled)} `;
  // A label that would leave the forms too little room stands above them.
  const isAbove = measure.width(label) > columns / 2;
  const indent = isAbove ? MARGIN : measure.width(label);
  const rows: string[] = [];
  for (const form of usage.split('\n').filter((line) => line.trim())) {
    let row = '';
    for (const unit of unitsOf(highlightUsage(form.trim(), path, syntax, terminal), syntax)) {
      if (row && measure.width(`${row} ${unit}`) <= columns - indent) {
        row += ` ${unit}`;
        continue;
      }
      if (row) rows.push(row);
      // Further rows of one form are indented more than the next form is.
      const pieces = wrap(row ? `  ${unit}` : unit, columns - indent, measure);
      row = pieces.pop() ?? '';
      rows.push(...pieces);
    }
    rows.push(row);
  }
  const lines = rows.map((row, at) => (at || isAbove ? ' '.repeat(indent) : label) + row);
  return isAbove && lines.length ? [...indented(label, 0, terminal), ...lines] : lines;
}

/** Splits a usage line where it may break: not inside brackets, and not between an option and its value. */
function unitsOf(line: string, syntax: SyntaxDescription): string[] {
  const units: string[] = [];
  let depth = 0;
  let followsName = false;
  for (const word of line.split(' ')) {
    const plain = stripStyles(word);
    units.push(depth > 0 || (followsName && plain.startsWith('<')) ? `${units.pop()} ${word}` : word);
    depth += plain.replace(/[^[(]/g, '').length - plain.replace(/[^\])]/g, '').length;
    followsName = hasPrefix(plain, syntax);
  }
  return units;
}
