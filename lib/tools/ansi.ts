import { Chalk, type ChalkInstance } from 'chalk';
import { placeOf, type Command, type CommandClass } from '../core/declare/command.js';
import { decideStyling, type StyleContext } from '../print/style/detect.js';

const COLORS: Readonly<Record<ColorName, string>> = {
  black: 'black',
  red: 'red',
  green: 'green',
  yellow: 'yellow',
  blue: 'blue',
  magenta: 'magenta',
  cyan: 'cyan',
  lightGray: 'white',
  darkGray: 'blackBright',
  lightRed: 'redBright',
  lightGreen: 'greenBright',
  lightYellow: 'yellowBright',
  lightBlue: 'blueBright',
  lightMagenta: 'magentaBright',
  lightCyan: 'cyanBright',
  white: 'whiteBright',
};

/** The sixteen colours of a terminal. */
export type ColorName =
  | 'black'
  | 'red'
  | 'green'
  | 'yellow'
  | 'blue'
  | 'magenta'
  | 'cyan'
  | 'lightGray'
  | 'darkGray'
  | 'lightRed'
  | 'lightGreen'
  | 'lightYellow'
  | 'lightBlue'
  | 'lightMagenta'
  | 'lightCyan'
  | 'white';

/** Every style that can be chained. */
export type StyleName = 'bold' | 'italic' | 'underline' | ColorName | `on${Capitalize<ColorName>}`;

/**
 * Wraps text in escape codes, whatever the terminal. Help and errors drop the codes when styling is off.
 *
 * @example
 * bold.red.onWhite('Careful');
 */
export interface Style extends Readonly<Record<StyleName, Style>> {
  /** Styles the text. */
  (text: string): string;
}

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

const CHALK_NAMES: readonly (readonly [string, string])[] = [
  ...['bold', 'italic', 'underline'].map((name) => [name, name] as const),
  ...Object.entries(COLORS),
  ...Object.entries(COLORS).map(([name, color]) => [`on${capitalized(name)}`, `bg${capitalized(color)}`] as const),
];

const chalks = new WeakMap<object, ChalkInstance>();

/** What every style inherits. A chained style, such as `bold.red`, is made at its first use. */
const CHAIN = Object.create(Function.prototype) as object;
for (const [name, chalkName] of CHALK_NAMES) {
  Object.defineProperty(CHAIN, name, {
    get(this: Style) {
      const value = styleOf((chalks.get(this) as ChalkInstance)[chalkName as 'bold']);
      return Object.isExtensible(this) ? Object.defineProperty(this, name, { value })[name as 'bold'] : value;
    },
  });
}

function styleOf(chalk: ChalkInstance): Style {
  const style = Object.setPrototypeOf((text: string): string => chalk(text), CHAIN) as Style;
  chalks.set(style, chalk);
  return style;
}

/** Leaves text as it is. Give it to `styling` to turn one style off. */
export const noStyle: Style = styleOf(new Chalk({ level: 1 }));

/** The styles of this module, by name. */
export type Styles = Readonly<Record<StyleName | 'noStyle', Style>>;

/**
 * The styles for one of a command's outputs. They do nothing unless that stream is styled.
 *
 * @example
 * const { red } = stylesFor(this, 'stderr');
 * this.stderr.write(`${red.bold('Failed')}\n`);
 */
export function stylesFor(command: InstanceType<CommandClass>, stream: 'stdout' | 'stderr'): Styles {
  if (stream !== 'stdout' && stream !== 'stderr') throw new TypeError("stylesFor() needs 'stdout' or 'stderr'");
  const { invocation } = placeOf(command as Command);
  const output = stream === 'stdout' ? invocation.stdout : invocation.host.stderr;
  // Every Windows console that Node runs in has these sixteen colours.
  const isStyled = decideStyling(invocation as unknown as StyleContext, output) ?? invocation.host.env.TERM !== 'dumb';
  return isStyled ? (styled ??= stylesFrom(noStyle)) : (plain ??= stylesFrom(styleOf(new Chalk({ level: 0 }))));
}

let styled: Styles | undefined;
let plain: Styles | undefined;

function stylesFrom(root: Style): Styles {
  const styles = Object.fromEntries(CHALK_NAMES.map(([name]) => [name, root[name as StyleName]]));
  return Object.freeze({ ...styles, noStyle: root }) as Styles;
}

/** Bold text (code 1). */
export const bold: Style = noStyle.bold;
/** Italic text (code 3). */
export const italic: Style = noStyle.italic;
/** Underlined text (code 4). */
export const underline: Style = noStyle.underline;

/** Black text (code 30). */
export const black: Style = noStyle.black;
/** Red text (code 31). */
export const red: Style = noStyle.red;
/** Green text (code 32). */
export const green: Style = noStyle.green;
/** Yellow text (code 33). */
export const yellow: Style = noStyle.yellow;
/** Blue text (code 34). */
export const blue: Style = noStyle.blue;
/** Magenta text (code 35). */
export const magenta: Style = noStyle.magenta;
/** Cyan text (code 36). */
export const cyan: Style = noStyle.cyan;
/** Light gray text (code 37). */
export const lightGray: Style = noStyle.lightGray;
/** Dark gray text (code 90). */
export const darkGray: Style = noStyle.darkGray;
/** Light red text (code 91). */
export const lightRed: Style = noStyle.lightRed;
/** Light green text (code 92). */
export const lightGreen: Style = noStyle.lightGreen;
/** Light yellow text (code 93). */
export const lightYellow: Style = noStyle.lightYellow;
/** Light blue text (code 94). */
export const lightBlue: Style = noStyle.lightBlue;
/** Light magenta text (code 95). */
export const lightMagenta: Style = noStyle.lightMagenta;
/** Light cyan text (code 96). */
export const lightCyan: Style = noStyle.lightCyan;
/** White text (code 97). */
export const white: Style = noStyle.white;

/** A black background (code 40). */
export const onBlack: Style = noStyle.onBlack;
/** A red background (code 41). */
export const onRed: Style = noStyle.onRed;
/** A green background (code 42). */
export const onGreen: Style = noStyle.onGreen;
/** A yellow background (code 43). */
export const onYellow: Style = noStyle.onYellow;
/** A blue background (code 44). */
export const onBlue: Style = noStyle.onBlue;
/** A magenta background (code 45). */
export const onMagenta: Style = noStyle.onMagenta;
/** A cyan background (code 46). */
export const onCyan: Style = noStyle.onCyan;
/** A light gray background (code 47). */
export const onLightGray: Style = noStyle.onLightGray;
/** A dark gray background (code 100). */
export const onDarkGray: Style = noStyle.onDarkGray;
/** A light red background (code 101). */
export const onLightRed: Style = noStyle.onLightRed;
/** A light green background (code 102). */
export const onLightGreen: Style = noStyle.onLightGreen;
/** A light yellow background (code 103). */
export const onLightYellow: Style = noStyle.onLightYellow;
/** A light blue background (code 104). */
export const onLightBlue: Style = noStyle.onLightBlue;
/** A light magenta background (code 105). */
export const onLightMagenta: Style = noStyle.onLightMagenta;
/** A light cyan background (code 106). */
export const onLightCyan: Style = noStyle.onLightCyan;
/** A white background (code 107). */
export const onWhite: Style = noStyle.onWhite;
