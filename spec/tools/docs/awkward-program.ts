import { Default, lazy, meta, mutuallyExclusive, option, positional, subcommands } from 'argclass';
import { red } from 'argclass/ansi';
import { commandWith } from '../../support/programs.js';

export const AWKWARD = [
  '.SH dot',
  "'quote",
  'back\\slash \\fB \\',
  'a | b <tag> &amp; *star* _under_ `tick` [link](x) ~~no~~',
  '# hash',
  '- dash',
  '1. one',
  '===',
  'grüße 日本',
];
const text = `${AWKWARD.join('\n')}\n\n    indented ${red('hot')}`;

const Migrate = commandWith({
  meta: meta({
    description: text,
    aliases: ['m'],
    examples: [{ command: '```\n.x "y"', description: text }],
    epilog: text,
  }),
  steps: positional.integer().default(1).describe(text),
  level: option.choice(['a|b', '`']).group('.Odd "group"', text),
});

export const Awkward = commandWith({
  meta: meta({ name: 'odd', version: '1.0 "beta"', description: text }),
  token: option.string().secret().default('hunter2').env('TOKEN').describe(text),
  now: option.number().default(() => Math.random()),
  big: option.bigint().list().default([1n]).deprecated('use less'),
  json: option.flag(),
  yaml: option.flag(),
  unseen: option.flag().hidden(),
  format: (C) => mutuallyExclusive(C.json, C.yaml),
  command: subcommands({
    'db:migrate': Default(lazy(async () => Migrate, { aliases: ['m'], summary: 'Move on' })),
    dbmigrate: commandWith({}),
    internal: commandWith({ meta: meta({ hidden: true }) }),
  }),
});
