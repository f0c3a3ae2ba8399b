import { createScanner, printParseErrorCode, visit } from 'jsonc-parser';
import { JsonNumber, MOST_LEVELS } from '../../core/sources/json-values.js';
import { spendValues, type FileBudget } from '../../host/files/budget.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import { unicodePattern } from '../../text/unicode-pattern.js';

/** The reason for each of jsonc-parser's codes. None has the file's own text, which may hold a secret. */
const SYNTAX_ERRORS: Readonly<Record<string, Phrase>> = {
  InvalidSymbol: phrase('jsonUnexpectedText'),
  InvalidNumberFormat: phrase('jsonBadNumber'),
  UnexpectedEndOfNumber: phrase('jsonBadNumber'),
  PropertyNameExpected: phrase('jsonExpectedKey'),
  ValueExpected: phrase('jsonExpectedValue'),
  ColonExpected: phrase('jsonExpectedSign', { sign: ':' }),
  CommaExpected: phrase('jsonExpectedSign', { sign: ',' }),
  CloseBraceExpected: phrase('jsonExpectedSign', { sign: '}' }),
  CloseBracketExpected: phrase('jsonExpectedSign', { sign: ']' }),
  EndOfFileExpected: phrase('jsonExpectedEnd'),
  UnexpectedEndOfComment: phrase('jsonOpenComment'),
  UnexpectedEndOfString: phrase('jsonOpenString'),
  InvalidUnicode: phrase('jsonBadUnicode'),
  InvalidEscapeCharacter: phrase('jsonBadEscape'),
  InvalidCharacter: phrase('jsonControlCharacter'),
};

/** An invisible character joins the word before it. jsonc-parser stops at the spaces and line ends of ASCII. */
const INVISIBLE = unicodePattern('^(?:true|false|null)?(?![ \\t\\n])([\\p{Z}\\p{Cc}\\p{Cf}])');
const FOREIGN_LITERAL = /^(?:true|false|null|none|nil|undefined|nan|infinity)\s*(?:[,\]}\n]|$)/i;

/**
 * Parses JSON with comments and trailing commas. Objects become Maps, so that no key can reach a prototype. With
 * `ownKey`, the other keys of the outermost object are another program's, and may stand twice.
 */
export function parseJsonc(text: string, budget: FileBudget, ownKey?: string): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Map<string, unknown>)[] = [top];
  let key = '';
  let isOwn = ownKey === undefined;

  function refuse(reason: Phrase, line: number, column: number): never {
    throw new FileRefusal(phrase('placeInFile', { line: line + 1, column: column + 1, reason }));
  }
  function add(value: unknown): void {
    spendValues(budget, 1);
    const container = open.at(-1);
    if (container instanceof Map) container.set(key, value);
    else container?.push(value);
  }
  function begin(container: unknown[] | Map<string, unknown>, line: number, column: number): void {
    if (open.length > MOST_LEVELS) refuse(phrase('jsonTooDeep', { levels: MOST_LEVELS }), line, column);
    add(container);
    open.push(container);
  }

  visit(
    withoutLongBlanks(text),
    {
      onObjectBegin: (_offset, _length, line, column) => begin(new Map(), line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        if (ownKey !== undefined && open.length === 2) isOwn = name === ownKey;
        if (isOwn && (open.at(-1) as Map<string, unknown>).has(name))
          refuse(phrase('jsonKeyTwice', { key: quote(name) }), line, column);
        key = name;
      },
      onLiteralValue: (value: unknown, offset, length) =>
        add(typeof value === 'number' ? new JsonNumber(text.slice(offset, offset + length)) : value),
      onError: (code, offset, _length, line, column) =>
        refuse(reasonFor(printParseErrorCode(code), text, offset), line, column),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}

/** Names the habits of other languages and of pasted text, which jsonc-parser does not tell apart. */
function reasonFor(code: string, text: string, offset: number): Phrase {
  const rest = text.slice(offset, offset + 20);
  if (code === 'InvalidSymbol') {
    const invisible = INVISIBLE().exec(rest)?.[1]?.codePointAt(0);
    if (invisible !== undefined)
      return phrase('jsonInvisible', { code: invisible.toString(16).toUpperCase().padStart(4, '0') });
    if (rest.startsWith('#')) return phrase('jsonHashComment');
    if (rest.startsWith('```')) return phrase('jsonFence');
    if (FOREIGN_LITERAL.test(rest)) return phrase('jsonForeignLiteral');
    if (/^(?:[+.]|-\.)\d|^-Infinity\b/.test(rest)) return phrase('jsonBadNumber');
  }
  if (code === 'CommaExpected' && text[offset - 1] === '0' && /^\d/.test(rest)) return phrase('jsonLeadingZero');
  return SYNTAX_ERRORS[code] ?? phrase('jsonMalformed');
}

/**
 * jsonc-parser joins white space a character at a time, which takes 32 bytes for each, and millions of them fill the
 * heap. It skips a comment for nothing, so each long run between tokens becomes a comment of the same length.
 */
function withoutLongBlanks(text: string): string {
  if (text.length < 1000 || !/[^ \t][ \t]{1000}|^[ \t]{1000}/.test(text)) return text;
  const scanner = createScanner(text);
  const blanks = /[ \t]*/y;
  let result = '';
  let copied = 0;
  for (let at = 0; at < text.length; scanner.scan(), at = scanner.getPosition()) {
    blanks.lastIndex = at;
    blanks.test(text);
    scanner.setPosition(blanks.lastIndex);
    if (blanks.lastIndex - at < 1000) continue;
    result += `${text.slice(copied, at)} /*${text.slice(at + 5, blanks.lastIndex)}*/`;
    copied = blanks.lastIndex;
  }
  return result + text.slice(copied);
}
