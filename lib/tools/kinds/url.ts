import { Invalid, type ValueKind } from '../../core/declare/kinds.js';
import { phrase } from '../../messages/phrase.js';
import { valueKind } from './define.js';

/** `URL` alone would read `localhost:3000` as a scheme and a path, drop a tab, and turn a backslash into a slash. */
const FORM = /^(?:[A-Za-z][A-Za-z\d+.-]*:\/\/|(?:mailto|tel|urn|data):)[^\s\\\x00-\x1f]+$/;

/**
 * An absolute URL. `localhost:3000` and `example.com` are refused, since they lack a scheme.
 *
 * @example
 * static registry = option.custom(url()).default(new URL('https://example.com'));
 */
export function url(): ValueKind<URL> {
  return valueKind({
    name: 'url',
    expected: phrase('expectedUrl'),
    placeholder: phrase('urlPlaceholder'),
    words: ['http://', 'https://'],
    schema: { type: 'string', pattern: FORM.source, examples: ['https://example.com/path'] },
    convert(word) {
      const value = FORM.test(word) && URL.canParse(word) && new URL(word);
      // In `https:///path` the host is missing, and `URL` takes the path for it.
      return value && !(value.host && /^[^/]*\/{3}/.test(word)) ? value : new Invalid();
    },
  });
}
