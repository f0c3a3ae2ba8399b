import { describe, expect, it, jest } from '@jest/globals';
import {
  atLeastOne,
  check,
  CliError,
  completeArgs,
  Default,
  emit,
  implies,
  lazy,
  meta,
  mutuallyExclusive,
  option,
  positional,
  requiredTogether,
  Result,
  subcommands,
  execute,
} from 'argclass';
import { red } from 'argclass/ansi';
import { describeCli, toManPage, toMarkdown } from 'argclass/docs';
import { Completion } from 'argclass/completion';
import { Mcp } from 'argclass/mcp';
import { confirm } from 'argclass/prompts';
import stringWidth from 'fast-string-width';
import { PassThrough } from 'node:stream';
import { stripVTControlCharacters as strip } from 'node:util';
import { commonMessages } from '../../lib/messages/common.js';
import { errorMessages } from '../../lib/messages/errors.js';
import { helpMessages } from '../../lib/messages/help.js';
import { hintMessages } from '../../lib/messages/hints.js';
import { mcpMessages } from '../../lib/messages/mcp.js';
import { outputMessages } from '../../lib/messages/output.js';
import { processMessages } from '../../lib/messages/process.js';
import { promptMessages } from '../../lib/messages/prompts.js';
import { messages, tag } from '../fixtures/tagged-messages.js';
import { lineOf, textsOf } from '../mcp/client.js';
import { personWho } from '../support/person.js';
import { bash, fixture, folderWith } from '../support/processes.js';
import { commandWith, helpOf, messagesOf, parse, run } from '../support/programs.js';
import { Ship } from '../support/ship.js';

describe('with every entry replaced', () => {
  // The programs are written in Cyrillic, so a Latin letter in their output is argclass's.
  const { flag, integer, string } = option;
  const Child = commandWith({
    meta: meta({ deprecated: 'нет', examples: ['пример'], epilog: 'конец' }),
    свой: flag().group(''),
    файл: positional.string(),
  });
  const App = commandWith({
    meta: meta({ name: 'прог', version: '1' }),
    цвет: option.color(),
    конфиг: option.configFile({ find: ['.прог'], user: '~/.прог' }),
    число: integer().env('ЧИСЛО').default(1),
    пара: option.number().list().arity(2, 3),
    режим: option
      .choice(['первый-режим', 'второй-режим'])
      .allowNoValue('первый-режим')
      .describeChoices({ 'первый-режим': 'Первый' }),
    много: option.choice(Array.from({ length: 60 }, (_, at) => `${at}`)).hidden(),
    карта: integer().keyValue().dotted(),
    имя: string().long('моё-имя'),
    тайна: string().secret().hidden(),
    список: string().list(),
    кэш: flag().default(true),
    старый: flag().deprecated(),
    г: option.counter(),
    д: flag(),
    е: flag(),
    ж: flag(),
    з: flag(),
    либо: (C) => mutuallyExclusive(C.д, C.е),
    вместе: (C) => requiredTogether(C.ж, C.з),
    command: subcommands({ дитя: Child, иное: Default(commandWith({})) }),
  });
  const Strict = commandWith({
    meta: meta({ name: 'прог', description: 'Строгая' }),
    нужно: integer().required().env('НУЖНО').group('Группа'),
    пара: integer().list().arity(2, 3),
    д: flag(),
    е: flag(),
    ж: flag(),
    з: flag(),
    либо: (C) => mutuallyExclusive(C.д, C.е).required(),
    вместе: (C) => requiredTogether(C.ж, C.з).required(),
    command: subcommands({ дитя: Child }).required(),
  });
  const Ported = commandWith({
    meta: meta({ name: 'прог' }),
    части: string().list().split(';'),
    слитно: string().attached(),
    вид: option.switches({ один: 1, два: 2 }),
    тихо: flag(),
    следует: (C) => implies(C.тихо, C.слитно, 'я'),
    любой: (C) => atLeastOne(C.части, C.слитно),
    проба: (C) => check([C.части], () => false),
    хвост: positional.afterEnd().required(),
    command: subcommands({ дитя: Default(commandWith({ свой: flag() })) }),
  });
  const cwd = folderWith({
    строки: '--число 1\n--число\nя',
    ключ: '{ "чисто": 1, "список": {} }',
    плохой: '{ "число": "я" }',
  });
  const lines = [
    ...['--help', 'дитя --help', 'дитя я --старый', 'дитё', '--чисто', '--ЧИСЛО', '--моё_имя', '--no-число', '--no-г'],
    ...['--число', '--пара 1', '--пара=1,2,3,4', '-г=1', '--режим=я', '--много я', '--карта я', '-д -е -ж', '-де'],
    ...['--моё-имя -д', '--тайна -д', 'дитя --список я ю', '-- -д', '—кэш', '--цвет я', '--кэш 0', '--свой'],
    ...['--свой дитя я', '@строки', '--конфиг плохой', `--карта=${'я,'.repeat(110)}`],
  ];
  const calls = [
    ...lines.map((line) => [App, line]),
    [App, ['--кэш ']],
    [Strict, ['--пара=1 2,3']],
    [App, ['--число 1']],
    [App, '', { env: { ЧИСЛО: 'я' } }],
    [App, '', { initial: { число: 1.5 } }],
    ...['--help', '--слитно я', '--части я -- я'].map((line) => [Ported, line]),
    ...['@нет', '--конфиг нет', '--конфиг ключ', '--конфиг строки'].map((line) => [App, line]),
    [Strict, ''],
    [Strict, '--help', { variadicNamedArgument: false }],
  ];

  it('no English is left, and no entry goes unused', async () => {
    let text = '';
    for (const [program, line, config] of calls) {
      const { stdout, stderr } = await run(program, line, { cwd, responseFiles: true, messages, ...config });
      text += strip(stdout + stderr);
    }
    const data = await describeCli(
      commandWith({ meta: meta({ name: 'прог', epilog: 'конец' }), command: subcommands({ дитя: Child }) }),
    );
    text += toMarkdown(data, { messages }).replace(/```\w+|&nbsp;/g, '');
    text += toManPage(
      await describeCli(
        commandWith({
          meta: meta({ name: 'прог', description: 'Текст' }),
          д: flag().env('Д'),
          к: option
            .configFile({ find: ['а'], user: 'б' })
            .default('в')
            .describe('Файл')
            .placeholder('файл'),
        }),
      ),
      { messages },
    )
      .concat(toManPage(data, { messages }))
      .replace(/\\\[u(\w+)\]/g, (_, code) => String.fromCodePoint(parseInt(code, 16)))
      .replace(/^\.(ad l|\w+)|\\f[BIR]|\\:/gm, '');

    // What is left is typed, and so the same in every language.
    const typed = /\b(h|help|version|no|always|auto|never|config|etc|xdg|ti)\b/g;
    expect(text.replace(typed, '').match(/[a-z]+/gi)).toBeNull();
    const own = Object.keys({ ...commonMessages, ...helpMessages, ...errorMessages, ...hintMessages });
    expect(own.filter((key) => !text.includes(tag(key)))).toEqual([]);
  });

  const expectTranslated = (text, entries, untried = []) => {
    expect(strip(text).match(/[a-z]+/gi)).toBeNull();
    expect(Object.keys(entries).filter((key) => !text.includes(tag(key)))).toEqual(untried);
  };
  const running = (body, fields) => {
    const Running = commandWith({ meta: meta({ name: 'прог', tool: true }), ...fields });
    return Object.assign(Running.prototype, { run: body }).constructor;
  };

  it('none is left in prompts', async () => {
    let text = '';
    const asked = [
      ...[flag(), option.choice(['да']), option.choice(['да']).list(), string(), string().default('я')],
      ...[string().secret().default('я'), string().list(), integer().keyValue(), integer().required()],
    ];
    for (const descriptor of asked) {
      const { stdin, stderr } = personWho(descriptor === asked[0] ? 'я\r' : '\r');
      await parse(commandWith({ meta: meta({ name: 'прог' }), поле: descriptor.prompt() }), '', {
        messages,
        stdin,
        stderr,
      });
      text += stderr.text;
    }
    const Asking = running(function () {
      return confirm(this, 'Да?');
    });
    text += (await run(Asking, '', { messages })).stderr;
    const Stopped = running(Asking.prototype.run, { тихо: flag().default(true).stopsPrompts() });
    text += (await run(Stopped, '', { messages })).stderr;
    const Listing = running(Asking.prototype.run, { поле: option.choice(['да']).list().prompt() });
    for (const env of [{ ACCESSIBLE: '1' }, { TERM: 'dumb' }]) {
      const { stdin, stderr } = personWho('\r', '\r');
      await execute(Listing, [], { messages, stdin, stderr, env });
      text += stderr.text;
    }
    expectTranslated(text.replaceAll('--help', ''), promptMessages);
  });

  it('none is left in the errors of JSON output', async () => {
    let text = '';
    for (const [line, exitCode] of [
      ['', 3],
      ['', 130],
      ['--формт', 0],
    ]) {
      const { stderr } = await run(
        running(() => exitCode, { формат: option.jsonOutput() }),
        `--формат ${line}`,
        { messages },
      );
      const { errors } = JSON.parse(stderr.trim().split('\n').at(-1));
      text += errors.map(({ message, hint = '' }) => message + hint).join();
    }
    expectTranslated(text, { ...outputMessages, unrecognizedArguments: '', didYouMean: '' });
  });

  it('none is left in what is said of the process', async () => {
    const script = 'for word in stalls circular "logs >/dev/full"; do eval node \\$PROGRAM $word; done';
    const { stderr } = bash(script, { env: { PROGRAM: fixture('process.js'), MESSAGES: 'tagged' } });
    const aborted = Object.assign(new Error('Aborted with Ctrl+D'), { name: 'AbortError' });
    const unanswered = await run(
      running(() => Promise.reject(aborted)),
      '',
      { messages },
    );
    // A command's name, and the system's own reason.
    expectTranslated(stderr.replace(/circular|ENOSPC.*/g, '') + unanswered.stderr, processMessages);
  });

  it('none is left in what an MCP server says', async () => {
    const ACTS = {
      сбой: () => 3,
      поток: () => console.log('я'.repeat(200_000)),
      груда: () => Result.data('я'.repeat(600_000), () => ''),
      ряд: (command) => emit(command, 'я'.repeat(600_000)),
    };
    const act = function ({ дело }) {
      return дело(this);
    };
    const Tool = running(act, {
      дело: positional.choice(ACTS),
      число: integer(),
      ряд: option.string().list(),
      пары: option.string().keyValue(),
    });
    const Idle = commandWith({ meta: meta({ tool: true }), command: subcommands({ дитя: Child }).required() });
    const appWith = (table) =>
      commandWith({ meta: meta({ name: 'прог' }), command: subcommands({ ...table, агент: Mcp }) });
    const inputs = [
      ...Object.keys(ACTS).map((дело) => ({ дело })),
      { нет: 1 },
      { число: 2 ** 60 },
      { число: {} },
      { ряд: '[]', пары: '{}' },
      { число: 1, u447u438u441u43bu43e: 1 },
    ];
    const requests = [...inputs.map((input) => ({ name: '1', arguments: input })), { name: '2' }];
    const stdin = requests.map((request, id) => lineOf(id, 'tools/call', request)).join('');
    const { stdout } = await run(appWith({ 1: Tool }), 'агент', { messages, stdin });
    const answers = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));

    const typed = Object.assign(new PassThrough(), { isTTY: true }).end('я\n');
    const { stderr } = await run(
      appWith({ пусто: Idle, сбой: lazy(() => Promise.reject(new Error('сбой'))) }),
      'агент',
      { messages, stdin: typed },
    );
    const texts = [
      ...answers.flatMap(({ result, error }) => (result ? textsOf(result) : error.message.replace('MCP error', ''))),
      // The reason is the library's.
      stderr.replace(new RegExp(`(?<=${tag('protocolFault')}).*`), ''),
      (await helpOf(appWith({}), '--help', { messages })).replace(/-h\b|--help/g, ''),
    ];
    // Keys are spelled in ASCII. spec/mcp/sdk.spec.ts has a program without the current SDK.
    expectTranslated(texts.join(' ').replace(/u4\w\w|"items"|"omitted"/g, ''), mcpMessages, [
      'sdkIsMissing',
      'installSdk',
      'clientIsNewer',
    ]);
  });

  it("argclass's own commands are listed in it", async () => {
    const table = { Completion, Mcp };
    const summaries = [tag('completionSummary'), tag('mcpSummary')];
    expect((await helpOf(table, '--help', { messages })).split(/\s+/)).toEqual(expect.arrayContaining(summaries));
    const candidates = await completeArgs(table, [''], { messages });
    expect(candidates.map(({ description }) => description)).toEqual(expect.arrayContaining(summaries));
  });

  it('the codes stay', async () => {
    const codes = async (config) => (await parse(Strict, 'я --пара 1', config)).errors.map(({ code }) => code);
    expect(await codes({ messages })).toEqual(await codes({}));
  });
});

describe('the setting messages', () => {
  const part = { missingOption: ({ name }) => `${name} fehlt`, seeHelp: undefined };

  it.each([
    ['an object', part],
    ['a function', () => part],
    ['a module', async () => ({ default: part })],
    ['a CommonJS module', async () => ({ default: { default: part } })],
  ])('may be %s, and leaves the rest English', async (_, messages) => {
    expect((await run(Ship, 'deploy web', { messages })).stderr).toBe(
      'Error: --env fehlt\nRun "ship deploy --help" for usage.\n',
    );
  });

  it('is not called for a run that needs no text', async () => {
    const messages = jest.fn(() => part);
    expect((await run(Ship, 'status', { messages })).stderr).toBe('');
    expect(messages).not.toHaveBeenCalled();
  });

  it('decides how a series is joined', async () => {
    const messages = { anyOf: ({ items }) => items.join(' oder ') };
    expect(await messagesOf(Ship, 'deploy web -e x', { messages })).toEqual([
      'Invalid value "x" for -e: expected staging oder prod',
    ]);
  });

  it('is measured in cells', async () => {
    const messages = { usageLabel: '使い方:', didYouMean: () => 'もしかして'.repeat(9) };
    const [first, second] = (await helpOf(Ship, 'deploy -h', { messages, env: { COLUMNS: '50' } })).split('\n');
    expect([first.slice(0, 9), second.search(/\S/)]).toEqual(['使い方: ship', 10]);

    let text = '';
    const stderr = { isTTY: true, columns: 40, write: (more) => (text += more) };
    await parse(Ship, 'delpoy', { messages, stderr, stylingMode: 'off' });
    expect(Math.max(...text.split('\n').map((line) => stringWidth(line)))).toBe(40);
  });

  it('loses its styles where styling is off', async () => {
    const messages = {
      errorLabel: red('E'),
      usageLabel: red('U'),
      seeHelp: () => red('S'),
      unknownCommand: () => red('C'),
    };
    expect((await run(Ship, 'x', { messages })).stderr + (await helpOf(Ship, '-h', { messages }))).not.toContain(
      '\x1b',
    );
  });

  it('says which entry has the wrong type', async () => {
    await expect(parse(Ship, '-h', { messages: { usageLabel: () => '' } })).rejects.toThrow(
      'messages.usageLabel must be a string',
    );
  });

  it('does not hide a failure if it cannot be loaded', async () => {
    const Failing = class extends commandWith({}) {
      run() {
        throw new CliError('Down');
      }
    };
    expect((await run(Failing, '', { messages: () => Promise.reject(new Error('Gone')) })).stderr).toBe(
      'Error: Down\n',
    );
  });
});
