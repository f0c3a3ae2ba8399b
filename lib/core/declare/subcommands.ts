import { brand } from './brand.js';
import type { CommandClass } from './command.js';
import type { MetaFields } from './meta.js';

/**
 * The value of a `subcommands()` field when none was chosen.
 *
 * @example
 * run({ command }: Args<typeof App>) {
 *   if (command === None) this.stdout.write('Nothing to do\n');
 * }
 */
export const None: unique symbol = Symbol.for('argclass.None');
/** The type of {@link (None:variable)}. */
export type None = typeof None;

/** What the parent knows of a lazy command without loading it. */
export type LazyMeta = Pick<
  MetaFields,
  'summary' | 'aliases' | 'group' | 'hidden' | 'deprecated' | 'liftsRequirements'
>;

/** A subcommand that is loaded when it is chosen. */
export interface Lazy<C> {
  /** Carries the type. It does not exist at run time. */
  readonly '~lazy': C;
}

/** The subcommand that is chosen when none is named. */
export interface DefaultEntry<Entry> {
  /** Carries the type. It does not exist at run time. */
  readonly '~default': Entry;
}

/** Subcommands by name. */
export type SubcommandTable = Readonly<
  Record<string, CommandClass | Lazy<CommandClass> | DefaultEntry<CommandClass | Lazy<CommandClass>>>
>;

/** The instance that an entry of a {@link SubcommandTable} gives. */
export type InstanceOf<Entry> =
  Entry extends DefaultEntry<infer Inner>
    ? InstanceOf<Inner>
    : Entry extends Lazy<infer C>
      ? InstanceOf<C>
      : Entry extends abstract new () => infer Instance
        ? Instance
        : never;

/** A command's subcommands. The field's value is the chosen instance, or `Absent`. */
export interface Subcommands<Table, Absent = None> {
  /** Carries the types. It does not exist at run time. */
  readonly '~subcommands': { readonly table: Table; readonly absent: Absent };
  /** Makes it a usage error to name none. */
  required(): Subcommands<Table, never>;
}

export class LazyDescriptor {
  constructor(
    readonly load: () => PromiseLike<unknown>,
    readonly meta: LazyMeta,
  ) {}

  static {
    brand(this, 'lazy');
  }
}

export class DefaultDescriptor {
  constructor(readonly entry: unknown) {}

  static {
    brand(this, 'default');
  }
}

export class SubcommandsDescriptor {
  constructor(
    readonly table: Readonly<Record<string, unknown>>,
    readonly isRequired = false,
  ) {
    Object.freeze(this);
  }

  static {
    brand(this, 'subcommands');
  }

  required(): SubcommandsDescriptor {
    return new SubcommandsDescriptor(this.table, true);
  }
}

/**
 * Declares the subcommands. Each key, in kebab-case, is a name.
 *
 * @example
 * static command = subcommands({ Deploy, DbMigrate, status: Default(Status) });
 */
export function subcommands<Table extends SubcommandTable>(
  table: Table,
): Subcommands<Table, [Extract<Table[keyof Table], DefaultEntry<unknown>>] extends [never] ? None : never> {
  return new SubcommandsDescriptor(table) as never;
}

/**
 * Marks the subcommand that is chosen when none is named.
 *
 * @example
 * static command = subcommands({ sum: Default(Sum), Min, Max });
 */
export function Default<Entry extends CommandClass | Lazy<CommandClass>>(entry: Entry): DefaultEntry<Entry> {
  return new DefaultDescriptor(entry) as never;
}

/** A value, or a module whose default export it is. `import()` of a CommonJS module wraps it twice. */
type Exported<T> = T | { readonly default: T };

type ClassIn<Loaded> = Loaded extends CommandClass
  ? Loaded
  : Loaded extends { readonly default: infer Inner }
    ? ClassIn<Inner>
    : never;

/**
 * Loads a subcommand only when it is chosen. `load` gives the class, or a module whose default export it is.
 *
 * @example
 * static command = subcommands({ deploy: lazy(() => import('./deploy.js'), { summary: 'Roll a service out' }) });
 */
export function lazy<Loaded extends Exported<Exported<CommandClass>>>(
  load: () => PromiseLike<Loaded>,
  meta: LazyMeta = {},
): Lazy<ClassIn<Loaded>> {
  return new LazyDescriptor(load, meta) as never;
}
