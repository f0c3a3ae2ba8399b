import { Invalid, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

/** The beginnings of URLs that have no `//`. Any other could be a host and its port, or a user and a password. */
const WITHOUT_HOST = 'mailto:|tel:|sms:|urn:|data:|magnet:|file:/|unix:/';

/**
 * An absolute URL. `localhost:3000` and `example.com` are refused, since they lack a scheme.
 *
 * @example
 * static registry = option.custom(url()).default(new URL('https://example.com'));
 */
export function url(): ValueKind<URL> {
  // A schema's pattern has no flag for letter case.
  const withoutHost = WITHOUT_HOST.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`);
  // `URL` alone would read `localhost:3000` as a scheme and a path, drop a tab, and turn a backslash into a slash.
  const form = new RegExp(String.raw`^(?:[A-Za-z][A-Za-z\d+.-]*://|${withoutHost})[^\s\\\x00-\x1f]+$`);
  return valueKind({
    name: 'url',
    expected: phrase('expectedUrl'),
    placeholder: phrase('urlPlaceholder'),
    words: ['http://', 'https://'],
    schema: { type: 'string', pattern: form.source, examples: ['https://example.com/path'] },
    convert(word) {
      const value = form.test(word) && urlOf(word);
      // In `https:///path` the host is missing, and `URL` takes the path for it.
      return value && !(value.host && /^[^/]*\/{3}/.test(word)) ? value : new Invalid();
    },
  });
}

/** Once Node 20 has optimised a call of `URL.canParse`, that refuses a host such as `münchen.de`. */
function urlOf(word: string): URL | undefined {
  try {
    return new URL(word);
  } catch {
    return undefined;
  }
}
