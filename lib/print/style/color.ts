import type { Output } from '../../core/declare/config.js';
import type { Slot } from '../../core/parse/frame.js';
import { readOptionWord } from '../../core/parse/option-word.js';
import { hasPrefix } from '../../core/model/syntax.js';
import { detectStyling } from './detect.js';
import type { Run } from '../../run/run.js';

/** Whether what goes to a stream is styled: as `option.color()` says, else `stylingMode`, else detection. */
export async function isStyled(run: Run, stream: Output): Promise<boolean> {
  const mode = { on: 'always', off: 'never', autodetect: 'auto' }[run.config.stylingMode ?? 'autodetect'];
  const choice = colorChoice(run) ?? mode;
  return choice === 'auto' ? detectStyling(stream, run.host) : choice === 'always';
}

function isColor({ argument }: Slot): boolean {
  return argument.spec.setsStyling;
}

/** The last word on colour, also among the words and the variable that `--help` has kept from being read. */
function colorChoice(run: Run): string | undefined {
  if (!run.parser.scope.has('setsStyling')) return undefined;
  const { words, scope, scanner, occurrences } = run.parser;
  const slots = scope.innermost.path.flatMap((frame) => frame.slots.filter(isColor));
  let choice: string | undefined;
  const note = (slot: Slot, value: unknown): boolean => {
    const isChoice = typeof value === 'string' && !!slot.argument.spec.kind.choices?.has(value);
    if (isChoice) choice = value;
    return isChoice;
  };

  for (const slot of slots) note(slot, run.host.env[slot.argument.spec.env ?? '']);
  for (const { slot } of occurrences) if (isColor(slot)) note(slot, slot.value);
  for (let index = scanner.index; index < words.length; index++) {
    const word = words[index] as string;
    if (word === scope.syntax.endOfNamedArgs) break;
    const found = hasPrefix(word, scope.syntax) ? readOptionWord(word, index, scope) : undefined;
    for (const { slot, form, values } of found?.occurrences.filter(({ slot }) => isColor(slot)) ?? []) {
      if (form === 'negated') choice = 'never';
      else if (values.length) note(slot, values[0]);
      else if (!note(slot, words[index + 1])) choice = 'always';
    }
  }
  return choice;
}
