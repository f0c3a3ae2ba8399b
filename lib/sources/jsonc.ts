import { printParseErrorCode, visit } from 'jsonc-parser';
import { quote } from '../text/escape.js';
import { JsonNumber, MOST_LEVELS } from './json-values.js';
import { FileRefusal } from './text-file.js';

/** Never with the file's own text, which may hold a secret. */
const SYNTAX_ERRORS: Readonly<Record<string, string>> = {
  InvalidSymbol: 'unexpected text; keys and strings take straight double quotes',
  InvalidNumberFormat: 'malformed number',
  UnexpectedEndOfNumber: 'malformed number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected ":"',
  CommaExpected: 'expected ","',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'the comment is never closed',
  UnexpectedEndOfString: 'the string is never closed',
  InvalidUnicode: 'malformed \\u escape; write a backslash as \\\\',
  InvalidEscapeCharacter: 'unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'a control character in a string must be escaped',
};

/** Parses JSON with comments and trailing commas. Objects become Maps, so that no key can reach a prototype. */
export function parseJsonc(text: string): unknown {
  const top: unknown[] = [];
  const open: (unknown[] | Map<string, unknown>)[] = [top];
  let key = '';

  function refuse(reason: string, line: number, column: number): never {
    throw new FileRefusal(`line ${line + 1}, column ${column + 1}: ${reason}`);
  }
  function add(value: unknown): void {
    const container = open.at(-1);
    if (container instanceof Map) container.set(key, value);
    else container?.push(value);
  }
  function begin(container: unknown[] | Map<string, unknown>, line: number, column: number): void {
    if (open.length > MOST_LEVELS) refuse(`JSON may be nested ${MOST_LEVELS} levels deep`, line, column);
    add(container);
    open.push(container);
  }

  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line, column) => begin(new Map(), line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, _offset, _length, line, column) {
        if ((open.at(-1) as Map<string, unknown>).has(name))
          refuse(`the key ${quote(name)} stands twice`, line, column);
        key = name;
      },
      onLiteralValue: (value: unknown, offset, length) =>
        add(typeof value === 'number' ? new JsonNumber(text.slice(offset, offset + length)) : value),
      onError: (code, _offset, _length, line, column) =>
        refuse(SYNTAX_ERRORS[printParseErrorCode(code)] ?? 'malformed JSON', line, column),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0];
}
