import { hasPrefix } from '../../core/model/syntax.js';
import { arityOf, type Slot } from '../../core/parse/frame.js';
import { readOptionWord } from '../../core/parse/option-word.js';
import type { DryRun } from '../feature.js';
import { commandNames, described, optionNames, startsWith, type UnwordedCandidate } from './names.js';
import { pathsOnly, sortedUnique, type CompletionHost, type Completions } from './request.js';
import { completeValue } from './values.js';

/** Completes the last word, after the real parser has read those before it. */
export async function complete(argv: readonly string[], host: CompletionHost): Promise<Completions> {
  const word = argv.at(-1) ?? '';
  const dryRun = await readWords(argv.slice(0, -1), host);
  const { parser } = dryRun;
  const { scope, scanner } = parser;
  const { syntax } = scope;
  const { open, rest, namesEnded } = scanner;
  const needsValue = open && open.values.length < arityOf(open).min;
  const valuesOf = (slot: Slot, lead = '', hasKey = false): Promise<Completions> =>
    completeValue(dryRun, slot, word, lead, host, hasKey);
  scanner.end();
  await parser.binder.drainAll();

  if (syntax.responseFiles && !namesEnded && word.startsWith('@')) return pathsOnly(word, '@', 'file');
  if (needsValue) return valuesOf(open.slot, '', !!open.keys);
  if (rest) return valuesOf(rest);

  const isNamed = !namesEnded && hasPrefix(word, syntax);
  const couldBeNamed =
    isNamed ||
    (!namesEnded && [syntax.shortNamePrefix, syntax.longNamePrefix].some((prefix) => prefix.startsWith(word)));
  const options = couldBeNamed ? optionNames(scope, word) : [];
  const fits = ({ value }: UnwordedCandidate): boolean => startsWith(value, word, scope);
  const isName = !word.endsWith(syntax.assignChar) && options.some(fits);
  const inline = isNamed && !isName ? readOptionWord(word, -1, scope)?.occurrences.at(-1) : undefined;
  if (inline?.inlineCount && inline.slot.argument.max && inline.form === 'words') {
    return valuesOf(inline.slot, word.slice(0, word.length - String(inline.values.at(-1)).length), !!inline.keys);
  }

  const positional = scope.route(undefined) as Slot | undefined;
  const takesAnyWord = open?.slot.argument.spec.follows === 'any';
  const slots = isNamed ? [] : [open?.slot, takesAnyWord ? undefined : positional];
  const answers = await Promise.all(slots.filter((slot) => !!slot).map((slot) => valuesOf(slot)));
  const isRequired = !takesAnyWord && positional && positional.frame.taken < positional.frame.needed;
  const isAwaited = isRequired || (!positional?.last && answers.at(-1)?.isReferred);
  const values = isAwaited && !word ? answers.at(-1) : undefined;
  const hidesOptions = host.prefersValues && (values?.candidates.length || values?.paths);
  const names = [...(hidesOptions ? [] : options), ...(namesEnded || isNamed ? [] : commandNames(scope))];
  return {
    word,
    lead: '',
    candidates: sortedUnique([
      ...(await described(names.filter(fits), host.config)),
      ...answers.flatMap(({ candidates }) => candidates),
    ]),
    others: async () => {
      const lists = [
        described(
          names.filter((name) => !fits(name)),
          host.config,
        ),
        ...answers.map(({ others }) => others()),
      ];
      return sortedUnique((await Promise.all(lists)).flat());
    },
    paths: answers.find(({ paths }) => paths)?.paths,
  };
}

/** Reads the words as the beginning of a line that could go on. */
async function readWords(words: readonly string[], host: CompletionHost): Promise<DryRun> {
  // Each may name a response file.
  if (words.some((word) => word.startsWith('@'))) host.beforeBlocking?.();
  const dryRun = await host.dryRun(words);
  const { scanner, binder, occurrences } = dryRun.parser;
  while (scanner.hasWords) {
    await scanner.scan();
    const spec = occurrences.at(-1)?.slot.argument.spec;
    const isPath = typeof spec?.kind.completer === 'string';
    if (isPath || spec?.hasAuthorsCode) host.beforeBlocking?.();
    await binder.drainAll();
  }
  return dryRun;
}
