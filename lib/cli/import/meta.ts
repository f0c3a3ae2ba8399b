import type { Commander } from './commander.js';
import type { Member, ConversionNote } from './draft.js';
import { sourceOf } from './parsers.js';
import type { CommandContext } from './command-context.js';
import { quoted, textOf } from './source-text.js';
import { titleOf } from './spelling.js';

/** The `meta()` field. `aliases` are those that the command can keep. */
export function metaMember({ command, parents, fields }: CommandContext, aliases: readonly string[]): Member {
  const notes: ConversionNote[] = [];
  const isRoot = !parents.length;
  const texts = {
    name: isRoot ? textOf(command._name) : '',
    version: textOf(command._version),
    summary: textOf(command._summary),
    description: textOf(command._description),
    usage: command._usage ? `%(PROG) ${textOf(command._usage)}` : '',
    epilog: epilogOf(command, parents, notes),
    group: titleOf(command._helpGroupHeading ?? ''),
  };
  const entries = [
    ...Object.entries(texts).flatMap(([key, text]) => (text ? [`${key}: ${quoted(text)}`] : [])),
    ...(aliases.length ? [`aliases: [${aliases.map(quoted).join(', ')}]`] : []),
    ...(command._hidden && !isRoot ? ['hidden: true'] : []),
  ];
  if (!entries.length) return { notes };
  const value = { start: 'meta({', entries, end: '})' };
  return { notes, field: { name: fields.take('meta', 'commandMeta'), value, imports: ['meta'] } };
}

/** The events behind `addHelpText()`. */
export const HELP_EVENTS = ['beforeAllHelp', 'beforeHelp', 'afterHelp', 'afterAllHelp'];

function epilogOf(command: Commander, parents: readonly Commander[], notes: ConversionNote[]): string {
  for (const event of HELP_EVENTS) {
    for (const quote of command.listeners(event).map(helpTextOf)) {
      const call = `addHelpText('${event.replace('Help', '')}')`;
      if (quote === undefined)
        notes.push({ text: `${call} had a function. Write its text in meta(), or in onHelp().` });
      else if (quote && event.startsWith('before'))
        notes.push({ text: `${call} is left out. Print it in onHelp().`, quote });
    }
  }
  const listeners = [command, ...parents.toReversed()].flatMap((owner) => owner.listeners('afterAllHelp'));
  const texts = [...command.listeners('afterHelp'), ...listeners].map(helpTextOf);
  return texts
    .join('')
    .replace(/^\s*\n/, '')
    .trimEnd();
}

/** The text that was passed to `addHelpText()`, or `undefined` for a function, which is not called. */
function helpTextOf(listener: unknown): string | undefined {
  if (!/\.error\b.*\.command\b.*\.write\(/s.test(sourceOf(listener))) return undefined;
  let text = '';
  try {
    (listener as (context: object) => void)({
      write: (part: string) => (text += part),
      // Commander reads this only to pass it to the author's function.
      get error(): never {
        throw new Error('The text is a function');
      },
    });
    return text;
  } catch {
    return undefined;
  }
}
