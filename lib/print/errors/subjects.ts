import type { Syntax } from '../../core/model/syntax.js';
import type { Frame, Occurrence, Slot } from '../../core/parse/frame.js';
import type { Messages } from '../../messages/english.js';
import { escapeControls, quote } from '../../text/escape.js';
import { fullName } from '../describe/notation.js';

/** What a message calls an argument that was not typed. */
export function nameOf({ argument }: Slot, syntax: Syntax): string {
  return fullName(argument, argument.label, syntax);
}

/** What a message calls an occurrence: its name as typed, or its name and its source. */
export function subjectOf({ slot, name: typed, source }: Occurrence, syntax: Syntax, messages: Messages): string {
  if (!source) return escapeControls(typed);
  const name = nameOf(slot, syntax);
  switch (source.kind) {
    case 'env':
      return messages.fromEnvironment({ name, variable: source.name });
    case 'config':
      return messages.fromConfigFile({ name, key: quote(source.key), file: escapeControls(source.file) });
    case 'initial':
      return messages.fromInitial({ name });
    default:
      return name;
  }
}

/** `ship remote add`, with `<label>` where an outer command needs a positional first. */
export function commandLineOf(frame: Frame, program: string): string {
  return frame.path
    .flatMap((step) => [
      step.entry?.name ?? program,
      ...(step === frame || !frame.wanted.includes(step)
        ? []
        : step.positionals.filter(({ argument }) => argument.required).map(({ argument }) => argument.label)),
    ])
    .join(' ');
}
