import { Command } from '../declare/command.js';
import { option } from '../declare/factories.js';
import type { Answer } from '../declare/spec.js';
import { modelOf, type BuiltIn, type CommandModel } from './command-model.js';
import type { Syntax } from './syntax.js';

let Usual: typeof Command | undefined;

/** `-h`, `--help` or `--version`, as it is where no command declares it. */
export function usualBuiltIn(answers: Answer, syntax: Syntax): BuiltIn {
  Usual ??= class extends Command {
    static help = option.help();
    static version = option.version();
  };
  return modelOf(Usual, syntax).builtIns[answers] as BuiltIn;
}

/** The built-in options that exist at the end of a path, each as the innermost command that declares it has it. */
export function builtInsOf(path: readonly CommandModel[], syntax: Syntax): BuiltIn[] {
  const declared = (answers: Answer): BuiltIn | undefined =>
    path.findLast(({ builtIns }) => builtIns[answers])?.builtIns[answers];
  const help = declared('help') ?? (syntax.addHelpArgument && usualBuiltIn('help', syntax));
  const version = path.some(({ hasVersion }) => hasVersion) && (declared('version') ?? usualBuiltIn('version', syntax));
  return [help, version].filter((builtIn) => !!builtIn);
}
