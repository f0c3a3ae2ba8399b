import type { Program } from '../../core/declare/args.js';
import { modelOf } from '../../core/model/command-model.js';
import { hasPrefix, syntaxOf } from '../../core/model/syntax.js';
import type { Slot } from '../../core/parse/frame.js';
import { readOptionWord } from '../../core/parse/option-word.js';
import { Parser } from '../../core/parse/parser.js';
import { commandNames, described, optionNames, startsWith, type Name } from './names.js';
import { pathsOnly, sortedUnique, type CompletionHost, type Completions } from './request.js';
import { completeValue } from './values.js';

/** Completes the last word, after the real parser has read those before it. */
export async function complete(program: Program, argv: readonly string[], host: CompletionHost): Promise<Completions> {
  const word = argv.at(-1) ?? '';
  const parser = await readEarlierWords(program, argv.slice(0, -1), host);
  const { scope, scanner } = parser;
  const { syntax } = scope;
  const { open, rest, namesEnded } = scanner;
  const needsValue = open && open.values.length < open.slot.argument.min;
  const valuesOf = (slot: Slot, lead = ''): Promise<Completions> => completeValue(parser, slot, word, lead, host);
  scanner.end();
  await parser.binder.drainAll();

  if (syntax.responseFiles && !namesEnded && word.startsWith('@')) return pathsOnly(word, '@', 'file');
  if (needsValue) return valuesOf(open.slot);
  if (rest) return valuesOf(rest);

  const isNamed = !namesEnded && hasPrefix(word, syntax);
  const couldBeNamed =
    isNamed ||
    (!namesEnded && [syntax.shortNamePrefix, syntax.longNamePrefix].some((prefix) => prefix.startsWith(word)));
  const options = couldBeNamed ? optionNames(scope, word) : [];
  const fits = ({ value }: Name): boolean => startsWith(value, word, scope);
  const isName = !word.endsWith(syntax.assignChar) && options.some(fits);
  const inline = isNamed && !isName ? readOptionWord(word, -1, scope)?.occurrences.at(-1) : undefined;
  if (inline?.inlineCount && inline.slot.argument.max && inline.form === 'words') {
    return valuesOf(inline.slot, word.slice(0, word.length - String(inline.values.at(-1)).length));
  }

  const positional = scope.route(undefined) as Slot | undefined;
  const takesAnyWord = open?.slot.argument.spec.follows === 'any';
  const slots = isNamed ? [] : [open?.slot, takesAnyWord ? undefined : positional];
  const answers = await Promise.all(slots.filter((slot) => !!slot).map((slot) => valuesOf(slot)));
  const names = [...options, ...(namesEnded || isNamed ? [] : commandNames(scope))];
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

async function readEarlierWords(program: Program, argv: readonly string[], host: CompletionHost): Promise<Parser> {
  const syntax = syntaxOf(host.config);
  let words = argv;
  if (syntax.responseFiles && words.some((word) => word.startsWith('@'))) {
    const { expandResponseFiles } = await import('../response-files/index.js');
    ({ words } = await expandResponseFiles(words, syntax, host.cwd, { bytesRead: 0 }));
  }
  const parser = new Parser(modelOf(program, syntax), words, host);
  for (let waiting; (waiting = parser.readWords());) await waiting;
  return parser;
}
