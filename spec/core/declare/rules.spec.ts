import { describe, expect, it } from '@jest/globals';
import { mutuallyExclusive, option, requiredTogether } from 'argclass';
import { commandWith, messagesOf } from '../../support/programs.js';

const ruled = (rule) =>
  commandWith({ json: option.flag(), width: option.integer().default(80), rule: (C) => rule(C.json, C.width) });
const required =
  (rule) =>
  (...members) =>
    rule(...members).required();

describe('a rule', () => {
  it.each([
    [mutuallyExclusive, '', undefined],
    [mutuallyExclusive, '--json', undefined],
    [mutuallyExclusive, '--no-json --width 1', undefined],
    [mutuallyExclusive, '--json --width 80', '--json and --width cannot be used together'],
    [required(mutuallyExclusive), '--width 1', undefined],
    [required(mutuallyExclusive), '--no-json', 'Missing --json or --width: one of them is required'],
    [requiredTogether, '', undefined],
    [requiredTogether, '--json --width 1', undefined],
    [requiredTogether, '--json', 'Missing --width, which must be given together with --json'],
    [required(requiredTogether), '', 'Missing --json and --width, which are required together'],
  ])('%# holds or is reported', async (rule, line, message) => {
    expect(await messagesOf(ruled(rule), line)).toEqual(message && [message]);
  });

  it('survives a subclass that redeclares a member', async () => {
    const Sub = commandWith({ json: option.flag().long('machine') }, ruled(mutuallyExclusive));
    expect(await messagesOf(Sub, '--machine --width 1')).toEqual(['--machine and --width cannot be used together']);
  });
});
