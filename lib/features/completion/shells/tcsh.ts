import { asTyped, isUnfinished, startsWithoutCase, type Responder } from './shell.js';

/** The words from which tcsh picks, by its own rules. */
export const tcsh: Responder = async ({ line, complete, matching }) => {
  const completions = await complete({ words: tcshWords(line) });
  const whole = (await matching({ ...completions, candidates: asTyped(completions) }, () => true)).map(
    ({ value }) => value,
  );
  // tcsh would split a candidate at a blank, and expand it like a file pattern. So the candidate is cut before either.
  const starts = whole.map((value) => value.replace(/(?:[\s{*?[]|^~).*/, ''));
  const cut = new Set(starts.filter((start, at) => start !== whole[at]));
  const values = [...new Set(starts)].filter(Boolean);

  const exact = values.filter((value) => value.startsWith(completions.word));
  const [only, another] = exact.length ? exact : values.filter((value) => startsWithoutCase(value, completions.word));
  if (!only || another) return values;
  return values.flatMap((value) =>
    value !== only ? value : cut.has(only) ? [only, `${only}...`] : withoutSpaceAfter(only),
  );
};

/** tcsh hands over the present command with its quotes already removed. */
export function tcshWords(line: string): string[] {
  return line.trimStart().split(/ +/).slice(1);
}

/** tcsh puts a space after a sole candidate. A second, longer candidate prevents that. */
export function withoutSpaceAfter(value: string): string[] {
  return isUnfinished(value) ? [value, `${value}.`] : [value];
}
