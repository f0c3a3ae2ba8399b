import { brand } from './brand.js';
import type { Text } from './text.js';

/** A command line to show in help, alone or with what it does. */
export type Example = Text | { readonly command: Text; readonly description?: Text };

/** What there is to say about a command. */
export interface MetaFields {
  /** The program's name, read from the root command. Default: the name that the script was started by. */
  readonly name?: string | undefined;
  /** Adds `--version`. */
  readonly version?: Text | undefined;
  /** Other names of this subcommand. Subclasses do not inherit them. */
  readonly aliases?: readonly string[] | undefined;
  /** One line, for the parent's list of commands. Default: the first paragraph of the description. */
  readonly summary?: Text | undefined;
  /** The text under the usage line. Default: the summary. */
  readonly description?: Text | undefined;
  /** Replaces the generated usage line. `%(PROG)` stands for the command's full name. */
  readonly usage?: Text | undefined;
  /** The text that closes the help. */
  readonly epilog?: Text | undefined;
  /** Command lines for the help. `%(PROG)` stands for the command's full name. */
  readonly examples?: readonly Example[] | undefined;
  /** The heading that the parent's help lists this subcommand under. */
  readonly group?: Text | undefined;
  /** Offers this command to agents, through `Mcp`. `readOnly` promises them that it changes nothing. */
  readonly tool?: boolean | { readonly readOnly?: boolean | undefined } | undefined;
  /** Leaves this subcommand out of help, suggestions, completion and manuals. It still works. */
  readonly hidden?: boolean | undefined;
  /** Warns on stderr when this command is used; a text is advice to add. */
  readonly deprecated?: Text | boolean | undefined;
  /**
   * Nothing that the parents require is checked or asked for, as `login` needs no token. Their values may then be absent
   * despite their types, and if one is, their `around` is left out.
   */
  readonly liftsRequirements?: boolean | undefined;
  /** @internal The command lifts its parents' requirements, and their config files are not read either. */
  readonly standsAlone?: boolean | undefined;
  /** @internal The command runs outside its parents' `around`. */
  readonly skipsOuterAround?: boolean | undefined;
}

/** What `meta()` returns. */
export interface Meta {
  /** The fields as given. */
  readonly fields: MetaFields;
}

/** @internal */
export function liftsRequirements(fields: MetaFields): boolean {
  return !!(fields.liftsRequirements || fields.standsAlone);
}

export class MetaDescriptor implements Meta {
  constructor(readonly fields: MetaFields) {
    Object.freeze(this);
  }

  static {
    brand(this, 'meta');
  }
}

/**
 * Describes a command. A subclass's `meta` is merged over its base's, key by key.
 *
 * @example
 * static meta = meta({ name: 'ship', version: '1.2.3', description: 'Deploys services.' });
 */
export function meta(fields: MetaFields): Meta {
  return new MetaDescriptor(Object.freeze({ ...fields }));
}
