import type { CommandClass } from './command.js';
import type { Field } from './descriptor-types.js';
import type { InstanceOf, SubcommandTable } from './subcommands.js';

type Primitive = boolean | number | bigint | string;
type PlainValue = Primitive | readonly boolean[] | readonly number[] | readonly bigint[] | readonly string[];

/** A plain field takes any value of its kind, whatever literal it starts with. */
type Widened<T> = T extends boolean ? boolean : T extends number ? number : T extends bigint ? bigint : string;

type Chosen<Table> = InstanceOf<Table[keyof Table]>;

type ValueOf<T> = [T] extends [Field<infer Value>]
  ? Value
  : [T] extends [{ readonly '~subcommands': { readonly table: infer Table; readonly absent: infer Absent } }]
    ? Chosen<Table> | Absent
    : [T] extends [readonly (infer Item)[]]
      ? ([Item] extends [never] ? string : Widened<Item>)[]
      : Widened<T>;

type ArgumentKeys<C> = { [K in keyof C]: C[K] extends { readonly '~argument': true } ? K : never }[keyof C];

type PlainKey<C, K extends keyof C> = C[K] extends PlainValue
  ? K extends string
    ? K extends Capitalize<K>
      ? never
      : [ArgumentKeys<C>] extends [never]
        ? K
        : never
    : never
  : never;

type ValueKey<C, K extends keyof C> = C[K] extends Field<unknown> | { readonly '~subcommands': unknown }
  ? K
  : PlainKey<C, K>;

/**
 * The values of a command's arguments, inferred from its static fields.
 *
 * @example
 * run({ service, replicas }: Args<typeof Deploy>) {}
 */
// The conditional makes editors show the resulting object, not this alias.
export type Args<C> = C extends unknown ? { -readonly [K in keyof C as ValueKey<C, K>]: ValueOf<C[K]> } : never;

/** What an entry point takes: the root command, or a table of required subcommands. */
export type Program = CommandClass | SubcommandTable;

/** The values of a {@link Program}'s root. A table's only value is the chosen `command`. */
export type ProgramArgs<P> = P extends CommandClass ? Args<P> : { command: Chosen<P> };
