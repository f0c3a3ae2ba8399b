// `--help` and `--version`.
import { flagsOf, takesValue, type Commander, type Option } from './commander.js';
import type { Member } from './draft.js';
import type { CommandContext } from './command-context.js';
import { textOf } from './source-text.js';
import { helpCalls, isFlag, nameCalls } from './spelling.js';

type HelpOption = Pick<Option, 'short' | 'long' | 'description' | 'helpGroupHeading'> & { readonly hidden?: boolean };

/** Commander's own texts, which argclass's own replace. */
export const USUAL_TEXTS: readonly unknown[] = ['display help for command', 'output the version number'];

export function isVersionOption(option: Option, { _versionOptionName }: Commander): boolean {
  return option.attributeName() === _versionOptionName && !takesValue(option);
}

/** A command's help option, or `undefined` if that is turned off. */
export function helpOptionOf(command: Commander): HelpOption | undefined {
  const { _helpOption, _hasHelpOption, _helpShortFlag: short, _helpLongFlag: long, _helpDescription } = command;
  if (_hasHelpOption !== undefined) return _hasHelpOption ? { short, long, description: _helpDescription } : undefined;
  return _helpOption === undefined ? { short: '-h', long: '--help' } : (_helpOption ?? undefined);
}

export function builtInMembers(context: CommandContext): Member[] {
  return [versionMember(context), helpMember(context)];
}

function versionMember({ command, parents, fields }: CommandContext): Member {
  const options = command.options.filter((option) => isVersionOption(option, command));
  const calls = options[0] && callsFor(options[0], options.flatMap(flagsOf), ['--version'], command);
  const isSecond = parents.some(({ _version }) => _version !== undefined);
  if (!calls || (!calls.length && !isSecond)) return {};
  const notes = isSecond ? [{ text: "A parent's version option worked here too. Now only this one does." }] : [];
  const value = { start: 'option', calls: ['.version()', ...calls] };
  return { notes, field: { name: fields.take('showVersion'), value, imports: ['option'] } };
}

function helpMember({ command, parents, fields }: CommandContext): Member {
  const callsOf = (owner: Commander): string[] | undefined => {
    const option = helpOptionOf(owner);
    return option && callsFor(option, flagsOf(option), ['-h', '--help'], owner);
  };
  const calls = callsOf(command);
  const above = parents.map(callsOf);
  if (!calls) {
    const isKept = above.some((other) => other) && !command._executableHandler;
    return isKept ? { notes: [{ text: "This command had no help option. Here it has its parent's." }] } : {};
  }
  const inherited = above.length ? above.findLast((other) => other) : [];
  if (calls.join() === inherited?.join()) return {};
  const value = { start: 'option', calls: ['.help()', ...calls] };
  return { field: { name: fields.take('help', 'showHelp'), value, imports: ['option'] } };
}

function callsFor(
  option: HelpOption,
  flags: readonly string[],
  usual: string[],
  command: Commander,
): string[] | undefined {
  // argclass drops a usual flag by itself if another option has that flag.
  const taken = command.options.filter((other) => !isVersionOption(other, command) || usual.includes('-h'));
  const isFree = (flag: string): boolean =>
    usual.includes(flag) || (isFlag(flag) && !taken.some((other) => flagsOf(other).includes(flag)));
  const free = [...new Set(flags)].filter(isFree);
  const description = USUAL_TEXTS.includes(option.description) ? '' : textOf(option.description);
  if (!free.length) return undefined;
  return [...nameCalls(free, usual), ...helpCalls(description, option.helpGroupHeading, option.hidden)];
}
