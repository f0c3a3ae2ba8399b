import type { CST, Document, ErrorCode, ParsedNode, Scalar as YamlScalar, YAMLError, YAMLMap } from 'yaml';
import type { ConfigFormat } from '../../core/declare/descriptor-types.js';
import { MOST_VALUES } from '../../core/parse/split-budget.js';
import { MOST_LEVELS, Scalar } from '../../core/sources/json-values.js';
import { TOO_DEEP, TOO_FULL } from '../../host/files/budget.js';
import { FileRefusal } from '../../host/files/refusal.js';
import { phrase, type Phrase } from '../../messages/phrase.js';
import { quote } from '../../text/escape.js';
import type { AnchorKeys } from './formats.js';
import { mistakeAt, refusalAt } from './library.js';

export type YamlLibrary = typeof import('yaml');

/** The format `yaml`. The writer gets the library from it, so that a program without the format never imports that. */
export interface YamlFormat extends ConfigFormat {
  '~library'(): Promise<YamlLibrary>;
}

/** The library's own messages quote the file, which may hold a secret. */
const REASONS: Partial<Record<ErrorCode, Phrase>> = {
  BAD_INDENT: phrase('yamlBadIndent'),
  TAB_AS_INDENT: phrase('yamlTab'),
  BLOCK_AS_IMPLICIT_KEY: phrase('yamlKeyInValue'),
  MULTILINE_IMPLICIT_KEY: phrase('yamlExpectedPair'),
  MISSING_CHAR: phrase('yamlMissingSign'),
  BAD_DQ_ESCAPE: phrase('jsonBadEscape'),
  BAD_SCALAR_START: phrase('yamlNeedsQuotes'),
  TAG_RESOLVE_FAILED: phrase('yamlTag'),
  BAD_COLLECTION_TYPE: phrase('yamlTag'),
};

const MERGE_TAG = 'tag:yaml.org,2002:merge';
const OPTIONS = {
  schema: 'core',
  resolveKnownTags: false,
  merge: false,
  customTags: [{ tag: MERGE_TAG, resolve: (source: string) => source }],
  // The library's own check for repeated keys takes quadratic time.
  uniqueKeys: false,
  intAsBigInt: true,
};

/** The one document of a text. Objects become Maps, and an alias is the very value of its anchor, not a copy. */
export function readYaml(library: YamlLibrary, text: string): unknown {
  let found: Document.Parsed | undefined;
  for (const document of new library.Composer(OPTIONS).compose(tokensOf(library, text), true, text.length)) {
    // To the library, a tag that it does not know is only a warning.
    const error =
      document.errors[0] ?? document.warnings.find(({ code }) => REASONS[code] === REASONS.TAG_RESOLVE_FAILED);
    if (error) throw refusalFor(library, document, error, text);
    const { contents, range } = document;
    if (!contents || (library.isScalar(contents) && contents.value === null)) continue;
    if (found) throw refusalAt(text, range[0], phrase('yamlSecondDocument'));
    // Lines such as `a:1` or `a = 1` make one long string.
    if (library.isScalar(contents)) throw mistakeAt(text, contents.range[0], phrase('yamlExpectedPair'));
    found = document;
  }
  return found && dataOf(library, found, text);
}

/** The library reports an open quote where the string ends, which may be the end of the file. */
function refusalFor({ visit }: YamlLibrary, document: Document, error: YAMLError, text: string): FileRefusal {
  const [offset] = error.pos;
  let opening: number | undefined;
  if (error.code === 'MISSING_CHAR' && error.message.includes('quote')) {
    visit(document, {
      Scalar(_, { range, type }) {
        if (range?.[1] === offset && type?.startsWith('QUOTE')) opening = range[0];
      },
    });
  }
  if (opening !== undefined) return refusalAt(text, opening, phrase('jsonOpenString'));
  return mistakeAt(text, offset, REASONS[error.code] ?? phrase('yamlMalformed'));
}

/** Parses token by token, to stop before deep nesting overflows the stack or a flood of tokens the heap. */
function* tokensOf({ Lexer, Parser }: YamlLibrary, text: string): Iterable<CST.Token> {
  const parser = new Parser();
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) {
      if (token.type === 'error') throw mistakeAt(text, token.offset, phrase('yamlMalformed'));
      yield token;
    }
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MOST_LEVELS + 2) throw refusalAt(text, parser.offset, TOO_DEEP);
    if (++count > MOST_VALUES / 2) throw new FileRefusal(phrase('formatTooLarge', { format: 'YAML' }));
  }
  yield* parser.end();
}

function dataOf(library: YamlLibrary, { contents: top, directives }: Document.Parsed, text: string): unknown {
  const { isAlias, isMap, isScalar, isSeq } = library;
  const anchors = new Map<string, { node: ParsedNode; value: unknown }>();
  /** For each node with an anchor, whether an alias names it. */
  const isUsed = new Map<ParsedNode, boolean>();
  const readScalar = directives.yaml.version === '1.1' ? scalarOfVersion11.bind(null, library) : scalarOf;
  let merged = 0;
  function refuse({ range }: ParsedNode, reason: Phrase): never {
    throw refusalAt(text, range[0], reason);
  }

  function valueOf(node: ParsedNode | null): unknown {
    if (!node) return null;
    if (isAlias(node)) {
      const anchor = anchors.get(node.source) ?? refuse(node, phrase('yamlUnknownAlias'));
      isUsed.set(anchor.node, true);
      return anchor.value;
    }
    // An anchor is unknown until its value is complete, so that no value can contain itself.
    if (node.anchor) anchors.delete(node.anchor);
    const value = isScalar(node) ? readScalar(node) : isMap(node) ? mapOf(node) : node.items.map(valueOf);
    if (node.anchor && !anchors.has(node.anchor)) anchors.set(node.anchor, { node, value });
    if (node.anchor) isUsed.set(node, false);
    return value;
  }

  function mapOf({ items }: YAMLMap.Parsed): Map<string, unknown> {
    const map = new Map<string, unknown>();
    const bases: Map<string, unknown>[] = [];
    for (const { key, value } of items) {
      const name = nameOf(key);
      if (name === '<<' && isScalar(key) && (key.type === 'PLAIN' || key.tag === MERGE_TAG)) {
        for (const base of [valueOf(value)].flat()) {
          if (!(base instanceof Map)) refuse(key, phrase('yamlBadMerge'));
          if ((merged += base.size + 1) > MOST_VALUES) throw new FileRefusal(TOO_FULL);
          bases.push(base as Map<string, unknown>);
        }
      } else if (map.has(name)) refuse(key, phrase('jsonKeyTwice', { key: quote(name) }));
      else map.set(name, valueOf(value));
    }
    for (const base of bases) for (const [name, value] of base) if (!map.has(name)) map.set(name, value);
    return map;
  }

  function nameOf(key: ParsedNode): string {
    const value = valueOf(key);
    if (isScalar(key)) return key.source;
    if (value instanceof Scalar) return value.text;
    return typeof value === 'string' ? value : refuse(key, phrase('yamlComplexKey'));
  }

  function holdsOnlyAnchors(node: ParsedNode | null): boolean {
    if (!node || isUsed.get(node)) return !!node;
    const items = isMap(node) ? node.items.map(({ value }) => value) : isSeq(node) ? node.items : [];
    return items.length > 0 && items.every(holdsOnlyAnchors);
  }

  const data = valueOf(top);
  // A value such as `&Xy12abc` is read as an anchor for nothing.
  for (const [node, used] of isUsed)
    if (!used && isScalar(node) && node.value === null && !node.source) refuse(node, phrase('yamlEmptyAnchor'));
  if (!isMap(top)) return data;
  const holders = top.items.filter(({ value }) => holdsOnlyAnchors(value)).map(({ key }) => nameOf(key));
  return Object.assign(data as object, { anchorKeys: new Set(holders) } satisfies AnchorKeys);
}

/** Under `%YAML 1.1`, marks a number that the two versions read differently, such as `0755`, `1_000` and `1:30`. */
function scalarOfVersion11({ parse }: YamlLibrary, node: YamlScalar.Parsed): unknown {
  const { value, source, type, tag } = node;
  if (type !== 'PLAIN' || tag?.endsWith(':str') || !/^[+-]?[\d.][\w.:+-]*$/.test(source)) return scalarOf(node);
  const readings: unknown[] = [value, parse(`- ${source}`, { version: '1.1', intAsBigInt: true })[0]];
  const [newer, older] = readings.map((one) => (['number', 'bigint'].includes(typeof one) ? String(one) : undefined));
  return newer === older ? scalarOf(node) : new Scalar(source, source, true);
}

function scalarOf({ value, source }: YamlScalar.Parsed): unknown {
  if (typeof value === 'boolean') return new Scalar(source, value);
  if (typeof value === 'bigint') return new Scalar(source, String(value));
  if (typeof value !== 'number') return value;
  // The meaning comes from the text, since the library has rounded the number. JSON has no `.inf` or `.nan`, so those stay words.
  const [, sign, whole, fraction, exponent = ''] =
    /^(?:\+|(-))?0*([1-9]\d*|)(?:\.(\d*))?(e[+-]?\d+)?$/i.exec(source) ?? [];
  return whole === undefined
    ? source
    : new Scalar(source, `${sign ?? ''}${whole || 0}${fraction ? `.${fraction}` : ''}${exponent}`);
}
