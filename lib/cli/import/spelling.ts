import { callWith } from './source-text.js';

/** Whether argclass would derive the name from the field anyway. In doubt the answer is no, and the name is written out. */
export function isNameOf(field: string, name: string, isVerbatim: boolean): boolean {
  if (isVerbatim || field === field.toLowerCase()) return field === name;
  return /^[a-z][a-z\d]*(?:[A-Z][a-z\d]+)*$/.test(field) && field.replace(/[A-Z]/g, '-$&').toLowerCase() === name;
}

/** Whether argclass can have an option that is typed like this. */
export function isFlag(flag: string): boolean {
  return /^--?[^-= ][^= ]*$/.test(flag);
}

export function isCommandName(name: string): boolean {
  return /^[^- ][^ ]*$/.test(name);
}

/** The calls that give an option these flags, where it has the `usual` ones without any. */
export function nameCalls(flags: readonly string[], usual: readonly string[]): string[] {
  return (['short', 'long'] as const).flatMap((form) => {
    const [names, given] = [flags, usual].map((all) =>
      all.filter((flag) => flag.startsWith('--') === (form === 'long')).map((flag) => flag.replace(/^--?/, '')),
    ) as [string[], string[]];
    return names.join(' ') === given.join(' ') ? [] : [callWith(form, ...names)];
  });
}

/** The flag that a field has without `.short()` and `.long()`, as far as it matters to one that wants `flags`. */
export function usualFlag(field: string, flags: readonly string[], isVerbatim: boolean): string {
  if ([...field].length === 1) return `-${field}`;
  return flags.find((flag) => flag.startsWith('--') && isNameOf(field, flag.slice(2), isVerbatim)) ?? '--=';
}

/** The calls that place an option or an argument in help. */
export function helpCalls(description: string, heading?: string, isHidden?: boolean): string[] {
  return [
    ...(description ? [callWith('describe', description)] : []),
    ...(heading ? [callWith('group', titleOf(heading))] : []),
    ...(isHidden ? ['.hidden()'] : []),
  ];
}

/** A heading of help without its colon, which argclass adds. */
export function titleOf(heading: string): string {
  return String(heading).replace(/:\s*$/, '');
}
