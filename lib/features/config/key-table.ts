/** The key whose object holds the profiles, in a program that has `option.profile()`. */
export const PROFILES = 'profiles';

/** The long names of an option, or of one flag of `option.switches()`. */
interface LongNames {
  readonly longNames: readonly string[];
  readonly unlistedNames?: readonly string[] | undefined;
}

/** What decides an argument's keys. An `ArgumentDescription` is one as it stands. */
export interface KeyTraits extends LongNames {
  readonly field: string;
  readonly switches?: readonly (LongNames & { readonly key: string })[] | undefined;
  readonly collection: string;
  readonly dataType?: string | undefined;
  readonly configFile?: object | undefined;
  readonly hidden: boolean;
  readonly commandLineOnly?: boolean | undefined;
}

/** What a key of a config file sets. */
export interface Setting<Item> {
  readonly item: Item;
  /** Where the key is one flag of `option.switches()`, the word that `true` stands for. */
  readonly switchKey: string | undefined;
  /** Whether hints and editors offer the key. */
  readonly isListed: boolean;
  /** Whether an object under the key is its value, and not a subcommand's section or a group of dotted keys. */
  readonly takesObject: boolean;
}

/**
 * The keys of one command's arguments, for the reader, the schema and the writer alike. Where two arguments could have
 * a key, a field name beats a long name, which beats a name that is never shown. A file cannot name a file to read.
 */
export function keyTableOf<Item>(
  items: readonly Item[],
  traitsOf: (item: Item) => KeyTraits,
): Map<string, Setting<Item>> {
  const table = new Map<string, Setting<Item>>();
  const settable = items
    .map((item) => {
      const traits = traitsOf(item);
      const { hidden, commandLineOnly, collection, dataType } = traits;
      const takesObject = !commandLineOnly && (collection === 'map' || dataType === 'json');
      const add = (names: readonly string[] = [], switchKey: string | undefined, isShown: boolean): void => {
        const setting = { item, switchKey, isListed: isShown && !hidden && !commandLineOnly, takesObject };
        for (const name of names) if (!table.has(name)) table.set(name, setting);
      };
      return { traits, add };
    })
    .filter(({ traits }) => traits.collection !== 'none' && !traits.configFile);

  for (const { traits, add } of settable) {
    const { field, switches } = traits;
    add([field], switches?.find(({ key, longNames }) => key === field || longNames.includes(field))?.key, true);
  }
  for (const { traits, add } of settable) {
    if (!traits.switches) add(traits.longNames, undefined, true);
    for (const { key, longNames } of traits.switches ?? []) add([...longNames, key], key, true);
  }
  for (const { traits, add } of settable) {
    for (const { key, unlistedNames } of traits.switches ?? []) add(unlistedNames, key, false);
    // A description has the unlisted names of all switches together.
    add(traits.unlistedNames, traits.switches && '', false);
  }
  return table;
}
