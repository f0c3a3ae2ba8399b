import {
  call,
  Command,
  meta,
  option,
  positional,
  requiredTogether,
  requires,
  subcommands,
  withOptions,
  type Args,
} from 'argclass';
import { toArgv } from 'argclass/argv';
import { same } from './exact.js';

class Paging extends Command {
  static limit = option.integer().default(20);
}

export class Database extends Command {
  static name = option.string().required();
  static mode = option.choice(['ro', 'rw']).list();
  static both = requiredTogether(this.name, this.mode);
}

export class Copy extends withOptions(Command, Paging, { source: Database, target: Database }) {
  static table = positional.string();
  static paged = requires(this.limit, this.sourceName);

  run(args: Args<typeof Copy>) {
    const hovered = args;
    void hovered;
    return this.argsOf(Paging).limit;
  }
}
same<
  Args<typeof Copy>,
  {
    table: string;
    limit: number;
    sourceName: string;
    sourceMode: ('ro' | 'rw')[];
    targetName: string;
    targetMode: ('ro' | 'rw')[];
  }
>();

export abstract class Base extends Command {
  static meta = meta({ name: 'base' });
  static verbose = option.flag();

  abstract title(): string;

  protected log(text: string) {
    this.stderr.write(text);
  }
}

export const Shared = withOptions(Base, Database, Paging, Paging);
export class Concrete extends Shared {
  static limit = Paging.limit.default(5);
  static name = Database.name.describe('Its name');
  static command = subcommands({ Copy });

  title() {
    this.log('asked');
    return 'title';
  }
}
same<Args<typeof Shared>, { verbose: boolean; name: string; mode: ('ro' | 'rw')[]; limit: number }>();
same<Args<typeof Concrete>['name'], string>();

export const Nested = withOptions(Command, { readReplica: withOptions(Command, { db: Paging }) });
same<Args<typeof Nested>, { readReplicaDbLimit: number }>();

export function paged<Type extends typeof Command>(type: Type) {
  return withOptions(type, Paging);
}
same<Args<ReturnType<typeof paged<typeof Command>>>, { limit: number }>();

// @ts-expect-error the base's abstract method is missing
export class Lacking extends Shared {}
// @ts-expect-error a set is a command class
withOptions(Command, { source: option.string() });
// @ts-expect-error the field has a prefix
toArgv(Copy, { name: 'a' });
// @ts-expect-error a wrong value
void call(new Command(), Copy, { sourceMode: ['rx'] });
