import type { HelpRow } from '../../core/declare/help.js';
import type { ArgumentDescription } from '../../print/describe/description.js';
import type { Dialect } from '../../print/describe/notation.js';
import { withLiftedRequirements } from '../../print/help/lifted.js';
import { argumentRows, commandRow } from '../../print/help/rows.js';
import { fullNameOf, generatedUsage, takesEverything } from '../../print/help/usage.js';
import { visibleOptions } from '../../print/help/visible-options.js';
import type { CommandDescription, DescribedPath } from './format.js';
import { oneLine } from './paragraphs.js';

/**
 * The lines that `Reference` prints and a skill holds: one for each of `paths`, and then the options of the commands
 * that pass theirs on, which no command's line repeats. `parents` get no line, and only their options are listed.
 */
export function referenceLines(
  paths: readonly DescribedPath[],
  dialect: Dialect,
  parents: readonly DescribedPath[] = [],
): string[] {
  const commandLines = paths.map((path) => {
    // Where a command takes every word after its name, `[options]` shows that the parents' options go before that.
    const isBeforeName = takesEverything(path.at(-1));
    const options = isBeforeName
      ? visibleOptions(path, [], dialect).ofPath.map((all) => all.map((option) => ({ ...option, required: false })))
      : path.map((step) => (step === path.at(-1) && !sharesOptions(path) ? ownOptions(path, dialect) : []));
    const { description } = commandRow(path.at(-1) as CommandDescription, dialect);
    return lineOf({
      name: generatedUsage(withLiftedRequirements(path), options, dialect, isBeforeName ? 0 : Infinity),
      description,
    });
  });
  const optionLines = [...parents, ...paths.filter(sharesOptions)].flatMap((path) => {
    const { messages } = dialect;
    const builtIns = path.length === 1 ? visibleOptions(path, [], dialect).builtIns : [];
    const rows = [...ownOptions(path, dialect), ...builtIns].flatMap((option) =>
      argumentRows(option, path.at(-1) as CommandDescription, dialect, true),
    );
    const heading = messages.heading({ title: messages.parentOptionsTitle({ command: fullNameOf(path) }) });
    return rows.length ? ['', oneLine(heading), ...rows.map((row) => `  ${lineOf(row)}`)] : [];
  });
  return [...commandLines, ...optionLines];
}

function lineOf({ name, description }: Pick<HelpRow, 'name' | 'description'>): string {
  return [name, description].map(oneLine).filter(Boolean).join('  # ');
}

/** Whether the last command's options have a list of their own. The root's always do. */
function sharesOptions(path: DescribedPath): boolean {
  return path.length === 1 || !!path.at(-1)?.subcommands.some(({ hidden }) => !hidden);
}

/** The last command's visible options, but for those that it shares unchanged with a parent. */
function ownOptions(path: DescribedPath, dialect: Dialect): ArgumentDescription[] {
  const declarationOf = ({ arguments: all }: CommandDescription, field: string): string =>
    JSON.stringify({ ...all.find((argument) => argument.field === field), shared: true });
  const command = path.at(-1) as CommandDescription;
  const isListedAbove = ({ shared, field }: ArgumentDescription): boolean =>
    shared && path.slice(0, -1).some((parent) => declarationOf(parent, field) === declarationOf(command, field));
  return (visibleOptions(path, [], dialect).ofPath.at(-1) ?? []).filter((option) => !isListedAbove(option));
}
