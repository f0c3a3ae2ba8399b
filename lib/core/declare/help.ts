/** One entry of a help section. Its texts are plain; `render()` styles them. */
export interface HelpRow {
  /** The left column, such as `-e, --env <staging|prod>`. */
  name: string;
  /** The right column. */
  description: string;
  /** Decides the style and the layout. Without it, the name is shown as it is. */
  kind?: 'command' | 'option' | 'positional' | 'example';
}

/** A titled list in the help. A section without rows or a description is left out. */
export interface HelpSection {
  /** The heading, without its colon. */
  title: string;
  /** A paragraph under the heading. */
  description?: string;
  /** The entries. */
  rows: HelpRow[];
}

/**
 * The help of a command, as data to change before it is rendered.
 *
 * @example
 * override onHelp(help: Help) {
 *   help.sections.push({ title: 'Support', rows: [{ name: 'Chat', description: '#ship' }] });
 *   return super.onHelp(help);
 * }
 */
export interface Help {
  /** What follows `Usage: `, a line for each form. */
  usage: string;
  /** The text under the usage. */
  description: string;
  /** Commands, groups, arguments, the parents' options and examples, in that order. */
  sections: HelpSection[];
  /** The closing text. */
  epilog: string;
  /** Lays the present contents out for the terminal. The text ends with a newline. */
  render(): string;
}
