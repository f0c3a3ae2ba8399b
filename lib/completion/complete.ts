import type { Program } from '../declare/args.js';
import type { Candidate } from '../declare/completer.js';
import { english } from '../messages/english.js';
import { sayText } from '../messages/say.js';
import { modelOf } from '../model/command-model.js';
import { comparable, hasPrefix, syntaxOf } from '../model/syntax.js';
import type { Slot } from '../parse/frame.js';
import { framesInScope } from '../parse/known-frames.js';
import { readOptionWord } from '../parse/option-word.js';
import { Parser } from '../parse/parser.js';
import { isGiven, membersOf } from '../parse/requirements.js';
import type { Scope } from '../parse/scope.js';
import { visibleOptionNames, visibleSubcommands } from '../parse/visible-names.js';
import { stripStyles } from '../text/escape.js';
import { summaryOf } from '../text/phrases.js';
import { sortedUnique, type CompletionHost, type Completions } from './request.js';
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
  for (let waiting; (waiting = parser.binder.drain());) await waiting;

  if (syntax.responseFiles && !namesEnded && word.startsWith('@'))
    return { word, lead: '@', candidates: [], paths: 'file' };
  if (needsValue) return valuesOf(open.slot);
  if (rest) return valuesOf(rest);

  const isNamed = !namesEnded && hasPrefix(word, syntax);
  const couldBeNamed =
    isNamed ||
    (!namesEnded && [syntax.shortNamePrefix, syntax.longNamePrefix].some((prefix) => prefix.startsWith(word)));
  const options = couldBeNamed ? optionCandidates(scope, word) : [];
  const inline = isNamed && !options.length ? readOptionWord(word, -1, scope)?.occurrences.at(-1) : undefined;
  if (inline?.inlineCount && inline.slot.argument.max && inline.form === 'words') {
    return valuesOf(inline.slot, word.slice(0, word.length - String(inline.values.at(-1)).length));
  }

  const positional = scope.route(undefined) as Slot | undefined;
  const takesAnyWord = open?.slot.argument.spec.follows === 'any';
  const slots = isNamed ? [] : [open?.slot, takesAnyWord ? undefined : positional];
  const answers = await Promise.all(slots.filter((slot) => !!slot).map((slot) => valuesOf(slot)));
  const commands = namesEnded ? [] : commandCandidates(scope, word);
  const candidates = sortedUnique([...options, ...commands, ...answers.flatMap((answer) => answer.candidates)]);
  return { word, lead: '', candidates, paths: answers.find(({ paths }) => paths)?.paths };
}

async function readEarlierWords(program: Program, argv: readonly string[], host: CompletionHost): Promise<Parser> {
  const syntax = syntaxOf(host.config);
  let words = argv;
  if (syntax.responseFiles && words.some((word) => word.startsWith('@'))) {
    const { expandResponseFiles } = await import('../sources/response-files.js');
    ({ words } = await expandResponseFiles(words, syntax, host.cwd, { bytesRead: 0 }));
  }
  const parser = new Parser(modelOf(program, syntax), words, host);
  for (let waiting; (waiting = parser.readWords());) await waiting;
  return parser;
}

function candidate(value: string, text: string | undefined): Candidate {
  const description = stripStyles(text ?? '')
    .trim()
    .split('\n', 1)[0];
  return description ? { value, description } : { value };
}

function startsWith(name: string, word: string, { syntax }: Scope): boolean {
  return comparable(name, syntax).startsWith(comparable(word, syntax));
}

function optionCandidates(scope: Scope, word: string): Candidate[] {
  const excluded = framesInScope(scope).flatMap((frame) =>
    frame.model.rules.flatMap((rule) => {
      const members = rule.kind === 'exclusive' ? membersOf(rule, frame) : [];
      return members.filter((slot) => members.some((other) => other !== slot && isGiven(other)));
    }),
  );
  const wantsNegations = startsWith(word, `${scope.syntax.longNamePrefix}no`, scope);
  return visibleOptionNames(scope)
    .filter(
      (name) => startsWith(name.word, word, scope) && (name.negated ? wantsNegations : !excluded.includes(name.slot)),
    )
    .map((name) =>
      candidate(name.word, name.negated ? undefined : sayText(english, name.slot.argument.spec.description)),
    );
}

function commandCandidates(scope: Scope, word: string): Candidate[] {
  const entries = framesInScope(scope).flatMap(visibleSubcommands);
  return entries.flatMap((entry) => {
    const names = [entry.name, ...(entry.meta.aliases ?? [])];
    const isChosenBy = (name: string): boolean => {
      const destination = scope.route(name);
      return !!destination && 'entry' in destination && destination.entry === entry;
    };
    return names
      .filter((name) => startsWith(name, word, scope) && isChosenBy(name))
      .map((name) => candidate(name, summaryOf(entry.meta)));
  });
}
