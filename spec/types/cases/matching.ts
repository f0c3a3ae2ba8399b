import {
  atLeastOne,
  call,
  check,
  Command,
  contextOf,
  implies,
  option,
  positional,
  presentArgs,
  unrecognized,
  requires,
  runCli,
  type Args,
} from 'argclass';
import { same } from './exact.js';

declare module 'argclass' {
  interface Context {
    /** The program's own. */
    readonly db: Map<string, number>;
  }
}

declare const maybe: string | undefined;

export class Ported extends Command {
  static help = option.help().short('?');
  static showVersion = option.version().short('V').hidden();
  static map = option.choice(['inline', 'file']).negatable().ignoreCase();
  static limit = option.integer().default(3).negatable(null).alias('max');
  static needed = option.string().negatable().required();
  static host = option.string().allowNoValue(true).attached();
  static open = option.string().allowNoValue(true).negatable().default(false);
  static home = option.string().default(maybe);
  static later = option.string().default(() => maybe);
  static quiet = option.flag().default(maybe ? true : undefined);
  static tags = option.choice(['a', 'b']).list().ignoreCase().split(',').variadic(false).negatable();
  static emptied = option.string().list().negatable([]);
  static format = option.switches({ json: 'j', yaml: { value: 1, short: 'y' }, text: { short: 't' } });
  static level = option.switches({ quiet: 0, loud: 2 }).default(0);
  static config = option
    .configFile({ find: ['a.json'], unknownKeys: 'warn' })
    .negatable()
    .default(maybe);
  static json = option.jsonOutput();
  static mode = positional.choice(['x']).optional().ignoreCase().prompt();
  static after = positional.afterEnd();
  static one = atLeastOne(this.map, this.format);
  static watch = option.string().list().allowNoValue(true);
  static implied = implies(this.quiet, this.map, false, { when: false });
  static both = requires(this.host, this.limit);
  static range = check([this.limit, this.tags], (limit, tags) => {
    same<[typeof limit, typeof tags], [number | null, ('a' | 'b')[] | false]>();
    return limit !== null || tags !== false;
  });

  async run() {
    const context = contextOf(this);
    same<typeof context.db, Map<string, number>>();
    context.db.clear();
    // @ts-expect-error not a choice
    await call(this, Ported, { map: 'other' });
    return call(this, Ported, { map: false });
  }
}

same<
  Args<typeof Ported>,
  {
    map: 'inline' | 'file' | false | undefined;
    limit: number | null;
    needed: string | false;
    host: string | true | undefined;
    open: string | boolean;
    home: string | undefined;
    later: string | undefined;
    quiet: boolean | undefined;
    tags: ('a' | 'b')[] | false;
    emptied: string[];
    format: 'j' | 1 | 'text' | undefined;
    level: 0 | 2;
    config: string | false | undefined;
    json: boolean;
    mode: 'x' | undefined;
    after: string[];
    watch: string[] | true;
  }
>();

export class Plain extends Command {
  static showVersion = option.version();
  static rounds = 3;
}
same<Args<typeof Plain>, { rounds: number }>();

export class Chosen extends Command {
  static env = option.choice(['a']);
}
export class Converted extends Chosen {
  static env = option.custom(() => 'a' as const);
}

// @ts-expect-error only a choice has members
option.string().ignoreCase();
// @ts-expect-error one value is not cut
option.string().split(',');
// @ts-expect-error one value takes no more
option.string().variadic();
// @ts-expect-error a flag is negatable already
option.flag().negatable();
// @ts-expect-error a positional has no name
positional.string().attached();
// @ts-expect-error the keys are its names
option.switches({ a: 1 }).short('a');
// @ts-expect-error not one of the values
option.switches({ a: 1 }).default(2);
// @ts-expect-error it has no value
option.help().default(true);
// @ts-expect-error not a value of the second
implies(Ported.host, Ported.limit, 'x');
// @ts-expect-error it has no stricter form
requires(Ported.host, Ported.limit).required();
// @ts-expect-error not the program's context
void runCli(Ported, { context: { db: 1 } });

// The keys of .describeChoices() are the spellings.
option.choice(['fast', 'safe']).default('fast').describeChoices({ fast: 'Skip the checks' });
option.choice({ 'dry-run': 0, live: 1 }).list().describeChoices({ 'dry-run': 'Change nothing' });
positional.choice([1, 2]).describeChoices({ 1: 'One' });
// @ts-expect-error -- not a choice
option.choice(['fast', 'safe']).describeChoices({ quick: '' });
// @ts-expect-error -- only a choice has members
option.string().describeChoices({});

export class Moved extends Command {
  static env = option.string().keyValue().dotted().negatable();
  static others = unrecognized({ options: false });
  static few = check([this.others], (others) => others.length < 2);
  run() {
    const { others } = presentArgs(this, Moved);
    // @ts-expect-error -- it may be absent
    return others.length;
  }
}
// @ts-expect-error -- only a map has keys
option.string().list().dotted();
