import type { Document, Node, Pair, ScalarTag, YAMLMap } from 'yaml';
import { entriesOf } from '../../core/sources/data.js';
import { jsonTextOf } from '../../core/sources/json-values.js';
import type { YamlLibrary } from '../../features/config/yaml-reader.js';
import { unicodeEscape } from '../../text/escape.js';

/** What YAML allows only as an escape, and JSON leaves as it is. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** A scalar that the library writes as it is. */
class Spelled {
  constructor(readonly text: string) {}
}

/** It also writes what is absent, such as the content of an empty file, for which the failsafe schema has no tag. */
const SPELLED: ScalarTag = {
  tag: '!spelled',
  default: true,
  identify: (value) => value instanceof Spelled || value === null,
  resolve: (text) => text,
  stringify: ({ value }) => (value as Spelled | null)?.text ?? '',
};

/**
 * The text with `value` under a path of keys, of which all but the last exist. `undefined` removes the last. The
 * library edits the document and writes it anew. Gives `undefined` if an alias or a merge stands in the way.
 */
export function editYaml(
  library: YamlLibrary,
  text: string,
  path: readonly string[],
  value: unknown,
): string | undefined {
  const lines = text.replace(/\r\n?/g, '\n');
  const layout = {
    indent: /^ +(?=[^\s#-])/m.exec(lines)?.[0].length ?? 2,
    indentSeq: !/^( *)[^\s#-].*:\n\1- /m.test(lines),
    lineWidth: 0,
    flowCollectionPadding: false,
    verifyAliasOrder: false,
  };
  const written = (documents: readonly Document[]): string => documents.map((one) => one.toString(layout)).join('');
  const documents = documentsOf(library, lines);
  const before = written(documents);
  const document = documents.find(({ contents }) => library.isMap(contents)) ?? (documents.at(-1) as Document);
  if (!change(library, document, path, value)) return undefined;
  const after = written(documents);

  const lineBreak = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const spliced = withChangedLines(text, before, after, lineBreak);
  const same = documentsOf(library, spliced.replace(/\r\n?/g, '\n'));
  const isSame = same.every(({ errors }) => !errors.length) && written(same) === after;
  return isSame ? spliced : after.replaceAll('\n', lineBreak);
}

/** Under the failsafe schema every scalar is a string, so `007` and `1.10` are written as they were. */
function documentsOf({ Composer, Parser }: YamlLibrary, text: string): Document[] {
  const composer = new Composer({
    schema: 'failsafe',
    customTags: [SPELLED],
    resolveKnownTags: false,
    merge: false,
    uniqueKeys: false,
  });
  return [...composer.compose(new Parser().parse(text), true, text.length)];
}

function change(library: YamlLibrary, document: Document, path: readonly string[], value: unknown): boolean {
  const { isMap, isScalar } = library;
  const pairIn = (map: unknown, name: string | undefined): Pair<Node, Node | null> | undefined =>
    (isMap<Node, Node | null>(map) ? map.items : []).find(({ key }) => isScalar(key) && key.value === name);
  if (!isMap(document.contents))
    document.contents = Object.assign(new library.YAMLMap(), { commentBefore: commentsIn(library, document.contents) });
  const map = path.slice(0, -1).reduce<unknown>((outer, name) => pairIn(outer, name)?.value, document.contents);
  if (!isMap<Node, Node | null>(map)) return false;
  const pair = pairIn(map, path.at(-1));

  if (value === undefined) {
    if (!pair) return false;
    const at = map.items.indexOf(pair);
    map.items.splice(at, 1);
    const next = map.items[at]?.key;
    const comments = commentsIn(library, pair.key, pair.value);
    if (next)
      Object.assign(next, {
        commentBefore: lined(comments, next.commentBefore),
        spaceBefore: pair.key.spaceBefore || next.spaceBefore,
      });
    else map.comment = lined(comments, map.comment);
  } else if (pair) {
    const node = nodeOf(library, value, !!map.flow);
    const old = pair.value;
    // A comment after the value stays there, and those inside it move above the key.
    if (old && !isMap(node)) [node.comment, old.comment] = [old.comment, undefined];
    pair.key.commentBefore = lined(pair.key.commentBefore, commentsIn(library, old));
    pair.value = node;
  } else {
    if (!map.items.length) map.flow = false;
    map.items.push(new library.Pair(nodeOf(library, path.at(-1), true), nodeOf(library, value, !!map.flow)));
  }
  return true;
}

function nodeOf(library: YamlLibrary, value: unknown, flow: boolean): Node {
  if (Array.isArray(value))
    return Object.assign(new library.YAMLSeq(), {
      flow: true,
      items: value.map((item) => nodeOf(library, item, true)),
    });
  const items = entriesOf(value)?.map(
    ([key, item]) => new library.Pair(nodeOf(library, key, true), nodeOf(library, item, flow)),
  );
  if (items) return Object.assign<YAMLMap, object>(new library.YAMLMap(), { flow, items });
  return new library.Scalar(
    new Spelled(typeof value === 'string' ? spell(library, value) : (jsonTextOf(value) as string)),
  );
}

/** A string goes without quotes only if both versions of YAML would read it so, in a list too. */
function spell({ stringify }: YamlLibrary, text: string): string {
  const isPlain = (version: '1.1' | '1.2'): boolean =>
    stringify([text], { version, collectionStyle: 'flow', lineWidth: 0 }) === `[ ${text} ]\n`;
  if (/^[ -~]+$/.test(text) && isPlain('1.1') && isPlain('1.2')) return text;
  return JSON.stringify(text).replace(UNPRINTABLE, unicodeEscape);
}

function commentsIn({ visit }: YamlLibrary, ...nodes: (Node | null)[]): string | undefined {
  const comments: (string | null | undefined)[] = [];
  for (const node of nodes)
    visit(node, { Node: (_, { commentBefore, comment }) => void comments.push(commentBefore, comment) });
  return lined(...comments);
}

function lined(...comments: (string | null | undefined)[]): string | undefined {
  return comments.filter(Boolean).join('\n') || undefined;
}

/**
 * The original text, with only those lines replaced in which `after` differs from `before`. The library's `before`
 * has its own white space, so the place in the original is found by counting the other characters.
 */
function withChangedLines(original: string, before: string, after: string, lineBreak: string): string {
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  const kept = original.split(/(?<=\n|\r(?!\n))/);
  const head: string[] = [];
  const tail: string[] = [];
  const inkOf = (line: string): number => line.replace(/\s/g, '').length;
  for (const [take, end] of [
    ['shift', 0],
    ['pop', -1],
  ] as const) {
    let ink = 0;
    for (; old.length && old.at(end) === fresh.at(end); fresh[take]()) ink += inkOf(old[take]() as string);
    const isBlank = (lines: string[]): boolean => lines.at(end)?.trim() === '';
    while (kept.length && (ink > 0 || (isBlank(kept) && !isBlank(old)))) {
      const line = kept[take]() as string;
      ink -= inkOf(line);
      (end ? tail : head).push(line);
    }
  }
  const start = head.join('').replace(/[^\r\n]$/, `$&${lineBreak}`);
  return start + fresh.join('').replaceAll('\n', lineBreak) + tail.reverse().join('');
}
