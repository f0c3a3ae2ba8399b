import { Chalk } from 'chalk';
import type { Styling } from '../../core/declare/config.js';

export type Palette = Required<Styling> & { readonly warningPrefix: (text: string) => string };

export function paletteFor(styled: boolean, styling: Styling = {}): Palette {
  const chalk = new Chalk({ level: styled ? 1 : 0 });
  const chosen = styled ? styling : {};
  return {
    programName: chosen.programName ?? chalk.bold,
    subcommandName: chosen.subcommandName ?? chalk.bold,
    argumentGroupTitle: chosen.argumentGroupTitle ?? chalk.bold.underline,
    argumentName: chosen.argumentName ?? chalk.yellowBright,
    namedArgumentValue: chosen.namedArgumentValue ?? chalk.italic,
    positionalArgumentValue: chosen.positionalArgumentValue ?? chalk.yellowBright,
    errorMessagePrefix: chosen.errorMessagePrefix ?? chalk.red,
    warningPrefix: chalk.yellow,
  };
}
