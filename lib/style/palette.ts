import type { Styling } from '../declare/config.js';

export type Palette = Required<Styling> & { readonly warningPrefix: (text: string) => string };

const plain = (text: string): string => text;

/** chalk is loaded only for styled output. */
export async function paletteFor(styled: boolean, styling: Styling = {}): Promise<Palette> {
  const ansi = styled ? await import('./ansi.js') : undefined;
  const chosen = styled ? styling : {};
  return {
    programName: chosen.programName ?? ansi?.bold ?? plain,
    subcommandName: chosen.subcommandName ?? ansi?.bold ?? plain,
    argumentGroupTitle: chosen.argumentGroupTitle ?? ansi?.bold.underline ?? plain,
    argumentName: chosen.argumentName ?? ansi?.lightYellow ?? plain,
    namedArgumentValue: chosen.namedArgumentValue ?? ansi?.italic ?? plain,
    positionalArgumentValue: chosen.positionalArgumentValue ?? ansi?.lightYellow ?? plain,
    errorMessagePrefix: chosen.errorMessagePrefix ?? ansi?.red ?? plain,
    warningPrefix: ansi?.yellow ?? plain,
  };
}
