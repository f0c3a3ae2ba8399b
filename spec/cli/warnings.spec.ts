import { expect, it } from '@jest/globals';
import { esm, projectWith } from './project.js';

function checked(classes) {
  const text = esm(`import { url } from 'argclass/kinds'; ${classes} export default Root;`);
  return projectWith({ 'a.js': text }).argclass('check', 'a.js');
}
const rootWith = (fields) => `class Root extends Command { ${fields} }`;
const lazyWith = (summary) =>
  `class Go extends Command { static meta = meta({ summary: 'Go on' }); }
  ${rootWith(`static command = subcommands({ go: lazy(async () => Go, { summary: '${summary}' }) });`)}`;
const sharing = (inChild, inRoot = '') =>
  `class Base extends Command { static env = option.string(); }
  class Go extends Base { ${inChild} }
  class Root extends Base { ${inRoot} static command = subcommands({ Go }); }`;

it.each([
  [sharing('static env = option.string().required();'), /Go\.env: a new descriptor makes the shared option "env" two/],
  [sharing('', 'static env = option.string();'), /Root\.env: a new descriptor/],
  [rootWith("static description = 'Deploys';"), /Root\.description: .*meta\(\{ description/],
  [rootWith("static aliases = ['d'];"), /Root\.aliases: .*meta\(\{ aliases/],
  [rootWith('static hidden = true;'), /Root\.hidden: .*meta\(\{ hidden/],
  [
    rootWith("static description = 'Deploys'; static force = option.flag();"),
    /Root\.description: this field is ignored/,
  ],
  [rootWith("static aliases = ['d']; static force = option.flag();"), /Root\.aliases: this field is ignored/],
  [sharing('static env = option.string();').replaceAll('env', 'e'), /Go\.e: a new descriptor/],
  [rootWith('static host = url();'), /Root\.host: a kind alone is ignored/],
  [rootWith('static flags = { force: option.flag() };'), /Root\.flags: descriptors inside an object are ignored/],
  [lazyWith('Go'), /Root\.command: lazy "go" has the summary "Go", but its class has "Go on"/],
  [
    `class Go extends Command { static hidden = true; }
    ${rootWith('static command = subcommands({ go: lazy(async () => Go), again: Go, root: lazy(async () => Root) });')}`,
    /Go\.hidden/,
  ],
])('warns once, and does not fail, for %s', (classes, warning) => {
  const { exitCode, stdout, stderr } = checked(classes);
  expect([exitCode, stdout, stderr.match(/^Warning: .*/gm)]).toEqual([
    0,
    'No mistakes\n',
    [expect.stringMatching(warning)],
  ]);
});

it.each([
  rootWith('static description = option.string(); static hidden = option.flag(); static retries = 3;'),
  rootWith('static limits = { low: 1, get high() { throw new Error(); } };'),
  rootWith(
    "static description = 'Deploys'; static meta = meta({ description: this.description }); static force = option.flag();",
  ),
  lazyWith('Go on'),
  sharing(''),
  sharing('static env = Base.env.required();', "static env = Base.env.describe('Where');"),
  sharing("static env = option.string().long('stage');"),
])('has no warning for %s', (classes) => {
  expect(checked(classes)).toEqual({ exitCode: 0, stdout: 'No mistakes\n', stderr: '' });
});
