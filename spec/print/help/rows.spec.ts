import { describe, expect, it } from '@jest/globals';
import { option, positional, presets, subcommands } from 'argclass';
import { describeCli, toManPage, toMarkdown } from 'argclass/docs';
import { verify } from 'argclass/testing';
import { commandWith, helpOf } from '../../support/programs.js';

describe('.describeChoices()', () => {
  const mode = option.choice(['fast', 'safe', 'odd']).describeChoices({ safe: () => 'Check', fast: 'Skip *all*' });
  const App = commandWith({ mode: mode.describe('How to copy').default('safe') });

  it('gives each choice a line in help, in their order', async () => {
    expect(await helpOf(App)).toMatch(/How to copy \(default: safe\)\n +- fast: Skip \*all\*\n +- safe: Check\n {2}-h/);
  });

  it('reaches the manuals as text', async () => {
    const data = await describeCli(App);
    expect(toMarkdown(data)).toContain('fast: Skip \\*all\\*');
    expect(toManPage(data)).toContain('safe: Check');
  });

  it("shows none of a secret's", async () => {
    const Secret = commandWith({ mode: mode.secret() });
    expect((await helpOf(Secret)) + JSON.stringify(await describeCli(Secret))).not.toContain('Skip');
  });

  it.each([
    [mode.describeChoices({ quick: '' }), 'names "quick", which is not a choice'],
    [option.string().describeChoices({}), 'is for choice()'],
  ])('refuses a mistake', async (wrong, message) => {
    await expect(verify(commandWith({ wrong }))).rejects.toThrow(message);
  });
});

it("lists a group of a parent's options after the command's own arguments", async () => {
  const Base = commandWith({ quiet: option.flag().group('Global'), wide: option.flag().group('Output') });
  const Copy = commandWith({ file: positional.string(), tabs: option.flag().group('Output') }, Base);
  const App = commandWith({ own: option.flag(), command: subcommands({ Copy }) }, Base);
  expect((await helpOf(App, 'copy --help')).match(/^\w+(?=.*:$)/gm)).toEqual([
    'Output',
    'Required',
    'Optional',
    'Global',
    'Options',
  ]);
});

it.each([
  [option.string().list(), true],
  [option.string().keyValue(), true],
  [option.string().lists(), true],
  [option.string(), false],
])('says in its row whether an option may be repeated', async (tag, isRepeatable) => {
  expect((await helpOf(commandWith({ tag }), '-h', presets.gnu)).includes('(repeatable)')).toBe(isRepeatable);
});
