import { describe, expect, it } from '@jest/globals';
import { meta, option, positional, subcommands } from 'argclass';
import { describeCli, toSkill } from 'argclass/docs';
import { Reference } from 'argclass/reference';
import fc from 'fast-check';
import { marked } from 'marked';
import { parse } from 'yaml';
import { referenceMessages } from '../../../lib/messages/reference.js';
import { messages, tag } from '../../fixtures/tagged-messages.js';
import { commandWith, run } from '../../support/programs.js';
import { AWKWARD, Awkward } from './awkward-program.js';

const skillOf = async (program, options) => toSkill(await describeCli(program), options);

/** Cuts at the first two `---` wherever they stand, as the specification's own reader does. */
function read(skill) {
  const [before, head, ...body] = skill.split('---');
  expect(before).toBe('');
  return { ...parse(head), body: body.join('---') };
}

const Deploy = commandWith({
  meta: meta({ summary: 'Roll a service out', examples: [{ command: '%(PROG) web', description: 'One service' }] }),
  service: positional.string(),
});
const Ship = commandWith({
  meta: meta({ name: 'ship', description: 'Deploy services', examples: ['%(PROG) reference'] }),
  output: option.jsonOutput().long('as-json'),
  command: subcommands({ Deploy, Reference, internal: commandWith({ meta: meta({ hidden: true, examples: ['x'] }) }) }),
});

describe('toSkill', () => {
  it('has the lines of the reference, the examples, and how to get JSON', async () => {
    expect(await skillOf(Ship)).toBe(`---
name: "ship"
description: "Runs the command-line program ship (Deploy services). Use it when a task calls for ship or one of its commands: deploy, reference."
---

# ship

Deploy services

## Commands

\`\`\`text
${(await run(Ship, 'reference')).stdout}\`\`\`

For each argument's meaning and default, run \`ship <command> --help\`.

## Examples

\`\`\`sh
ship reference
# One service
ship deploy web
\`\`\`

## JSON output

Add \`--as-json\` to a command that takes it, and stdout has only JSON: one document, or a line for each item of a stream. After a failure, the last line of stderr is a JSON object whose "errors" each have a "code" and a "message".
`);
  });

  it('says nothing of JSON for a flag that is only called --json, and has no secret and nothing hidden', async () => {
    const skill = await skillOf(Awkward);
    expect(skill).toContain('--json');
    expect(skill).not.toMatch(/JSON output|hunter2|unseen|internal/);
  });

  it('keeps descriptions as text', async () => {
    const { body } = read(await skillOf(Awkward));
    const blocks = marked.lexer(body).filter(({ type }) => type !== 'space');
    expect(blocks.map(({ type }) => type).join(' ')).toBe(
      'heading paragraph paragraph heading code paragraph heading code',
    );
    expect(marked.parse(blocks[1].raw).match(/<\w+/g)).toEqual(['<p', ...AWKWARD.slice(1).map(() => '<br')]);
  });

  it('gives back any summary from its front matter', async () => {
    const part = fc.constantFrom('---', '-', '"', "'", '\\', ': ', ' #', '\n---\n', '\uffff', '😀', '&a', '<b>', 'é');
    const summaries = fc.array(part).map((parts) => `a${parts.join('')}z`);
    const property = fc.asyncProperty(summaries, async (summary) => {
      const { name, description, ...rest } = read(await skillOf(commandWith({ meta: meta({ name: 'x', summary }) })));
      expect([name, Object.keys(rest)]).toEqual(['x', ['body']]);
      expect(description).toContain(`(${summary.replace(/\s+/g, ' ')})`);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('cuts the description to 1024 characters', async () => {
    const { description } = read(await skillOf(commandWith({ meta: meta({ summary: 'long '.repeat(300) }) })));
    expect(description).toHaveLength(1024);
  });

  it.each([
    ['My_Tool.js', 'my-tool-js'],
    ['@scope/café--x-', 'scope-cafe-x'],
    ['123', '123'],
    ['日本', 'program'],
    [`${'a'.repeat(63)}-b`, 'a'.repeat(63)],
  ])('calls the skill of %s %s', async (name, skillName) => {
    expect(read(await skillOf(commandWith({ meta: meta({ name }) }))).name).toBe(skillName);
  });

  it('refuses what is no description', () => {
    expect(() => toSkill(Ship)).toThrow(/Expected a description/);
  });
});

describe('the skill of a large program', () => {
  const table = (count, type) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, type]));
  const Group = commandWith({ command: subcommands(table(30, commandWith({}))) });
  const big = (commands) => commandWith({ meta: meta({ name: 'big' }), command: subcommands(commands) });
  const linesIn = (skill) => skill.trimEnd().split('\n').length;

  it.each([
    [{ guide: Reference }, 'big guide <command>'],
    [{ reference: commandWith({}) }, 'big <command> --help'],
  ])('has the top commands, and says where the rest is (%#)', async (more, line) => {
    const skill = await skillOf(big({ ...table(20, Group), ...more }));
    expect(skill).toContain('\nbig c19 [<command>]\n');
    expect(skill).not.toContain('big c0 c0');
    expect(skill).toContain(`For the rest, run \`${line}\`.`);
  });

  it.each([470, 480, 490, 2000])(
    'is under 500 lines with %d top commands and the mark of argclass docs',
    async (count) => {
      const lines = linesIn(await skillOf(big(table(count, commandWith({})))));
      expect(lines).toBeGreaterThan(470);
      expect(lines).toBeLessThan(498);
    },
  );

  it('is translated, as a whole one is', async () => {
    const text = (await skillOf(Ship, { messages })) + (await skillOf(big(table(20, Group)), { messages }));
    expect(Object.keys(referenceMessages).filter((key) => !text.includes(tag(key)))).toEqual([
      'referenceSummary',
      'referenceArgument',
    ]);
  });
});
