import type { SyntaxConfig } from '../declare/config.js';
import { DefinitionError } from '../declare/definition-error.js';

/** The settings that decide what a word is, with their defaults filled in. Equal settings give the same object. */
export type Syntax = Required<Omit<SyntaxConfig, 'namedArgPrefix' | OptInSetting>> & Pick<SyntaxConfig, OptInSetting>;

/** Settings that are `undefined` at their defaults, and so add nothing to the description of a program that leaves them. */
type OptInSetting = 'flagValues' | 'preferBundles' | 'optionsBeforeCommand' | 'nameStyle' | 'envPrefix';

const known: Syntax[] = [];
/** A process that makes settings up as it goes must not keep them all. */
const MOST_KNOWN = 16;

export function syntaxOf(config: SyntaxConfig): Syntax {
  const {
    assignChar = '=',
    assignKeyValueChar = assignChar,
    valueSep = ',',
    namedArgPrefix = '-',
    shortNamePrefix = namedArgPrefix,
    longNamePrefix = config.namedArgPrefix === undefined ? '--' : namedArgPrefix + namedArgPrefix,
    endOfNamedArgs = '--',
    caseSensitive = true,
    bundling = false,
    variadicNamedArgument = true,
    addHelpArgument = true,
    responseFiles = false,
  } = config;
  const flagValues = config.flagValues || undefined;
  const preferBundles = (bundling && config.preferBundles) || undefined;
  const optionsBeforeCommand = config.optionsBeforeCommand || undefined;
  const nameStyle = config.nameStyle === 'kebab' ? undefined : config.nameStyle;
  const envPrefix = config.envPrefix || undefined;

  for (const syntax of known) {
    const isSame =
      syntax.assignChar === assignChar &&
      syntax.assignKeyValueChar === assignKeyValueChar &&
      syntax.valueSep === valueSep &&
      syntax.shortNamePrefix === shortNamePrefix &&
      syntax.longNamePrefix === longNamePrefix &&
      syntax.endOfNamedArgs === endOfNamedArgs &&
      syntax.caseSensitive === caseSensitive &&
      syntax.bundling === bundling &&
      syntax.variadicNamedArgument === variadicNamedArgument &&
      syntax.addHelpArgument === addHelpArgument &&
      syntax.responseFiles === responseFiles &&
      syntax.flagValues === flagValues &&
      syntax.preferBundles === preferBundles &&
      syntax.optionsBeforeCommand === optionsBeforeCommand &&
      syntax.nameStyle === nameStyle &&
      syntax.envPrefix === envPrefix;
    if (isSame) return syntax;
  }

  if (!assignChar || !assignKeyValueChar || !shortNamePrefix || !longNamePrefix) {
    throw new DefinitionError('config: assignChar, assignKeyValueChar and the name prefixes cannot be empty');
  }
  if (nameStyle && nameStyle !== 'verbatim' && nameStyle !== 'both') {
    throw new DefinitionError("config: nameStyle is 'kebab', 'verbatim' or 'both'");
  }
  const syntax = Object.freeze({
    assignChar,
    assignKeyValueChar,
    valueSep,
    shortNamePrefix,
    longNamePrefix,
    endOfNamedArgs,
    caseSensitive,
    bundling,
    variadicNamedArgument,
    addHelpArgument,
    responseFiles,
    flagValues,
    preferBundles,
    optionsBeforeCommand,
    nameStyle,
    envPrefix,
  });
  if (known.unshift(syntax) > MOST_KNOWN) known.pop();
  return syntax;
}

/** The form in which names are compared. */
export function comparable(name: string, syntax: Syntax): string {
  return syntax.caseSensitive ? name : name.toLowerCase();
}

/** Whether a word starts with a prefix and is more than that. */
export function hasPrefix(word: string, { shortNamePrefix, longNamePrefix }: Syntax): boolean {
  if (word === shortNamePrefix || word === longNamePrefix) return false;
  return word.startsWith(shortNamePrefix) || word.startsWith(longNamePrefix);
}
