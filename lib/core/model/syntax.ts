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
  const { assignChar = '=', namedArgPrefix: prefix, bundling = false, nameStyle } = config;
  const {
    assignKeyValueChar = assignChar,
    valueSep = ',',
    shortNamePrefix = prefix === undefined ? '-' : prefix,
    longNamePrefix = prefix === undefined ? '--' : prefix + prefix,
    endOfNamedArgs = '--',
    caseSensitive = true,
    variadicNamedArgument = true,
    addHelpArgument = true,
    responseFiles = false,
  } = config;
  const syntax: Syntax = {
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
    flagValues: config.flagValues || undefined,
    preferBundles: (bundling && config.preferBundles) || undefined,
    optionsBeforeCommand: config.optionsBeforeCommand || undefined,
    nameStyle: nameStyle === 'kebab' ? undefined : nameStyle,
    envPrefix: config.envPrefix || undefined,
  };
  for (const other of known) if (isSame(syntax, other)) return other;

  if (!assignChar || !assignKeyValueChar || !shortNamePrefix || !longNamePrefix) {
    throw new DefinitionError('config: assignChar, assignKeyValueChar and the name prefixes cannot be empty');
  }
  if (syntax.nameStyle && nameStyle !== 'verbatim' && nameStyle !== 'both') {
    throw new DefinitionError("config: nameStyle is 'kebab', 'verbatim' or 'both'");
  }
  if (known.unshift(Object.freeze(syntax)) > MOST_KNOWN) known.pop();
  return syntax;
}

function isSame(one: Syntax, other: Syntax): boolean {
  for (const key in one) if (one[key as keyof Syntax] !== other[key as keyof Syntax]) return false;
  return true;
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
