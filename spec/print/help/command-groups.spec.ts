import { describe, expect, it } from '@jest/globals';
import { lazy, meta, option, positional, subcommands } from 'argclass';
import { describeCli, toManPage, toMarkdown } from 'argclass/docs';
import { commandWith, helpOf } from '../../support/programs.js';

const named = (fields) => commandWith({ meta: meta({ name: 'app' }), ...fields });
const format = option.switches({ json: { short: 'j', description: 'As JSON' }, yaml: 'y' }).describe('The format');

describe('groups of commands', () => {
  const App = named({
    command: subcommands({
      push: commandWith({ meta: meta({ group: 'Remote', aliases: ['up'] }) }),
      init: commandWith({ it: format, more: positional.afterEnd(), ask: option.help().long('usage') }),
      pull: lazy(async () => commandWith({}), { group: 'Remote' }),
    }),
  });

  it('have headings in help', async () => {
    expect(await helpOf(App)).toContain('Available commands:\n  init\n\nRemote:\n  push, up\n  pull\n');
  });

  it('have headings and the right links in the manuals', async () => {
    const data = await describeCli(App);
    const page = toMarkdown(data);
    expect(page).toContain('**Remote**\n\n- [`push, up`](#app-push)\n- [`pull`](#app-pull)');
    for (const part of ['[`init`](#app-init)', 'app init [--json | --yaml] [-- <more>...]', '`-h, --usage`'])
      expect(page).toContain(part);
    expect(toManPage(data)).toContain('.SH "REMOTE"');
  });
});
