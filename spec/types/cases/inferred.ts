import {
  Command,
  Default,
  lazy,
  meta,
  mutuallyExclusive,
  None,
  option,
  parseArgs,
  positional,
  runCli,
  subcommands,
  unrecognized,
  type Args,
  type Help,
  type Outcome,
} from 'argclass';
import { toArgv } from 'argclass/argv';
import { Completion, type ShellName } from 'argclass/completion';
import { invoke } from 'argclass/testing';
import { same } from './exact.js';

export enum Mode {
  Dry,
  Live,
}
declare const schema: {
  '~standard': { validate(value: unknown): { value: Date; issues?: undefined } | { issues: { message: string }[] } };
};

export class Kinds extends Command {
  static meta = meta({ version: () => '1' });
  static name = positional.string();
  static length = positional.integer().optional();
  static sizes = positional.number().list().default([1]);
  static text = option.string();
  static needed = option.bigint().short('n').required().describe('x');
  static given = option
    .number()
    .default(() => 1)
    .env('X')
    .secret();
  static word = option.choice(['a', 'b']).default('a');
  static words = option.choice(['a', 'b']).required().list().arity(2);
  static member = option.choice(Mode);
  static mapped = option.choice({ 'dry-run': Mode.Dry, dry: Mode.Dry });
  static later = option.custom(async (text) => [text]).validate((list) => list.length > 0);
  static checked = option.custom(schema).required();
  static rows = option.integer().lists();
  static map = option.integer().keyValue();
  static bare = option.integer().allowNoValue(4);
  static forced = option.integer().forceNoValue(9).default(0);
  static folded = option
    .integer()
    .list()
    .action((seen, n) => seen.add(n), new Set<number>());
  static flag = option.flag();
  static unsaid = option.flag().optional();
  static count = option.counter();
  static color = option.color();
  static config = option.configFile().default('x.json');
  static table = option.configFile({ find: ['a.json', { name: 'b.toml', key: ['tool', 'b'] }], stopAt: '.git' });
  static profile = option.profile().env('PROFILE').userOnly();
  static mainProfile = option.profile().default('main').negatable();
  static neededProfile = option.profile().required();
  static host = option.string().userOnly().list();
  static call = option.callback((values) => values.length).arity(1);
  static others = unrecognized();
  static rule = mutuallyExclusive(this.flag, this.text).required();
  static notAnOption = 3;
}
same<
  Args<typeof Kinds>,
  {
    name: string;
    length: number | undefined;
    sizes: number[];
    text: string | undefined;
    needed: bigint;
    given: number;
    word: 'a' | 'b';
    words: ('a' | 'b')[];
    member: Mode | undefined;
    mapped: Mode.Dry | undefined;
    later: string[] | undefined;
    checked: Date;
    rows: number[][];
    map: Map<string, number>;
    bare: number | undefined;
    forced: number;
    folded: Set<number>;
    flag: boolean;
    unsaid: boolean | undefined;
    count: number;
    color: boolean;
    config: string | undefined;
    table: string | undefined;
    profile: string | undefined;
    mainProfile: string | false;
    neededProfile: string;
    host: string[];
    others: string[];
  }
>();

export class Plain extends Command {
  static meta = meta({});
  static all = false;
  static readonly level = 3;
  static big = 1n;
  static tags = [];
  static sizes = [1];
  static LIMIT = 3;
  static _cache = '';
  static mixed = [1, 'a'];
  static helper() {}
}
same<Args<typeof Plain>, { all: boolean; level: number; big: bigint; tags: string[]; sizes: number[] }>();

export class Deploy extends Command {
  static port = option.integer();
  static retries = option.integer().default(1);

  run(hovered: Args<typeof Deploy>) {
    return this.argsOf(App).verbose + hovered.retries;
  }
}
export class Canary extends Deploy {
  static port = option.integer().default(443);
  static retries = option.integer().required();
  static rest = positional.rest();

  run({ rest }: Args<typeof Canary>) {
    return rest.length;
  }
}
same<Args<typeof Canary>, { port: number; retries: number; rest: string[] }>();

export class App extends Command {
  static verbose = option.counter();
  static command = subcommands({ Deploy, later: lazy(async () => ({ default: Plain })) });

  async around({ command }: Args<typeof App>, next: () => Promise<Outcome>) {
    if (command !== None) same<typeof command, Deploy | Plain>();
    return next();
  }
  onHelp(help: Help) {
    return super.onHelp(help);
  }
}
same<Args<typeof App>, { verbose: number; command: Deploy | Plain | None }>();

export class Larger extends App {
  static command = subcommands({ Deploy, later: lazy(async () => ({ default: Plain })), Completion }).required();
}
same<Args<typeof Larger>['command'], Deploy | Plain | Completion>();

same<Args<typeof Completion>, { shell: ShellName }>();
export class OwnCompletion extends Completion {
  static install = option.string();
  run({ shell }: Args<typeof OwnCompletion>) {
    return super.run({ shell });
  }
}

export class Defaulted extends Command {
  static plain = 1;
  static command = subcommands({ kinds: Default(lazy(async () => Kinds)) });
}
same<Args<typeof Defaulted>, { plain: number; command: Kinds }>();

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands it of a mixin
export function withQuiet<Base extends new (...parameters: any[]) => Command>(Type: Base) {
  return class extends Type {
    static quiet = option.flag();
  };
}
export class Mixed extends withQuiet(Deploy) {}
same<Args<typeof Mixed>['quiet' | 'retries'], boolean | number>();

const result = await parseArgs(App, [], { initial: { verbose: 1 } });
if (result.ok) same<typeof result.args, Args<typeof App>>();
else same<typeof result.args, Partial<Args<typeof App>>>();
const fromTable = await parseArgs({ Deploy, Plain }, []);
if (fromTable.ok) same<typeof fromTable.args, { command: Deploy | Plain }>();

await runCli(Kinds);
await invoke(App, toArgv(App, { verbose: 1, command: { Deploy: { port: 1 } } }), { stdin: 'text' });
