import type { HelpRow } from '../../core/declare/help.js';
import { hasPrefix } from '../../core/model/syntax.js';
import type { CommandDetails, SyntaxDescription } from '../describe/description.js';
import type { Palette } from '../style/palette.js';
import type { Terminal } from '../style/terminal.js';

/** A `<placeholder>`, or a name, which may contain `[no-]`. */
const TOKEN = /<[^<>]*>|(?:\[no-\]|[^\s<>[\]()|,])+/g;

/** Styles the left column of a row. Text that the author has styled is left alone. */
export function highlightName({ kind, name }: HelpRow, syntax: SyntaxDescription, palette: Palette): string {
  if (name.includes('\x1b')) return name;
  return name.replace(TOKEN, (token) => {
    if (kind === 'command') return palette.subcommandName(token);
    if (kind === 'positional') return token.startsWith('<') ? palette.positionalArgumentValue(token) : token;
    if (kind !== 'option') return token;
    if (token.startsWith('<')) return palette.namedArgumentValue(token);
    return hasPrefix(token, syntax) ? palette.argumentName(token) : token;
  });
}

/** Styles a usage line, generated or the author's, by what its words are. */
export function highlightUsage(
  line: string,
  path: readonly CommandDetails[],
  syntax: SyntaxDescription,
  { palette, messages }: Terminal,
): string {
  if (line.includes('\x1b')) return line;
  const program = path[0]?.name ?? '';
  const head = line.startsWith(program) ? program : '';
  const labels = path
    .flatMap((command) => command.arguments.filter(({ role }) => role === 'positional'))
    .map(({ placeholder }) => placeholder);
  const tail = line.slice(head.length).replace(TOKEN, (token) => {
    if (hasPrefix(token, syntax)) return palette.argumentName(token);
    if (labels.includes(token)) return palette.positionalArgumentValue(token);
    if (token === `<${messages.commandPlaceholder}>` || path.some(({ name }) => name === token))
      return palette.subcommandName(token);
    return token.startsWith('<') ? palette.namedArgumentValue(token) : token;
  });
  return (head && palette.programName(head)) + tail;
}
