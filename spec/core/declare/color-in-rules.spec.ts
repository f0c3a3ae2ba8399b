import { describe, expect, it } from '@jest/globals';
import { mutuallyExclusive, option, requiredTogether } from 'argclass';
import { codesOf, commandWith } from '../../support/programs.js';

describe('--no-color under a rule', () => {
  const programOf = (rule) =>
    commandWith({ theme: option.string(), color: option.color(), rule: (App) => rule(App.theme, App.color) });

  it.each([
    [requiredTogether, '--theme=x --no-color', undefined],
    [requiredTogether, '--no-color', undefined],
    [requiredTogether, '--theme=x', ['required-together']],
    [mutuallyExclusive, '--theme=x --no-color', undefined],
    [mutuallyExclusive, '--theme=x --color', ['mutually-exclusive']],
    [(...members) => mutuallyExclusive(...members).required(), '--no-color', undefined],
  ])('counts as given or not, whichever lets the line pass: %p %s', async (rule, line, codes) => {
    expect(await codesOf(programOf(rule), line)).toEqual(codes);
  });
});
