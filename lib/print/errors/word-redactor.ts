import { booleanOf } from '../../core/declare/kinds.js';
import type { Argument } from '../../core/model/argument.js';
import { hasPrefix } from '../../core/model/syntax.js';
import type { Frame, Occurrence } from '../../core/parse/frame.js';
import { knownFrames, parentsOfUnloaded, secretSlots } from '../../core/parse/known-frames.js';
import { isNegativeNumber } from '../../core/parse/option-word.js';
import type { Reading } from '../../core/parse/reading.js';
import { wordIndexOf } from '../../core/parse/word-index.js';
import { closest } from '../../text/suggest.js';
import { unicodePattern } from '../../text/unicode-pattern.js';
import { MASK, failureMask } from '../secrets/mask.js';
import { secretValues, textsIn } from '../secrets/values.js';
import { everyName, lengthOfName, namePartOf } from './name-part.js';
import { lastNamed, unknownCommandAt } from './unknown-command.js';

/** A lazy command's options are unknown until it is loaded, so these names are taken for secrets of one. */
const SECRET_SOUNDING = 'token|secret|passw[a-z]*|api[-_]?key|credentials?';
const PUNCTUATION = unicodePattern('[^\\p{L}\\p{N}]+', 'g');
/** More than an error shows of any text. */
const LONGEST_SEARCHED = 10_000;

/**
 * Decides how much of each word an error may repeat. A line with a mistake was not read as it was meant, so in a
 * program with secrets a word is hidden unless there is a reason to think it harmless. docs/reference/secrets.md has the rule.
 */
export class WordRedactor {
  /** Set where no secret is known, but the words after an unknown command may be those of a lazy one. */
  readonly isPrecaution: boolean = false;
  /** What config files hold for lazy commands that are not loaded. */
  readonly unreadValues: ReadonlySet<unknown>;
  readonly #reading: Reading;
  readonly #mask: (text: string) => string;
  /** The word that was last asked for. One word may hold a million bad values. */
  #latest = { index: -1, shown: '', isHidden: false };
  readonly #frames: Frame[];
  readonly #secrets: Argument[];
  /** Finds a secret's name or variable in a word. Without it, no word is hidden. */
  readonly #mention: RegExp | undefined;
  /** For each word, one more than the position of the last occurrence that has a part in it. */
  readonly #owners: Int32Array | undefined;
  /** From this word on, a word that no option is waiting for could be a secret. */
  readonly #doubtFrom: number = Infinity;
  /** Whether a secret positional has no word, which an option may then have taken. */
  readonly #lacksPositional: boolean = false;
  /** The first unknown word, if it stands where a command is due and no secret positional could be meant. */
  readonly #commandAt: number | undefined;

  constructor(reading: Reading) {
    const { scope, words, occurrences, unrecognized } = reading;
    const slots = secretSlots(reading);
    const named = lastNamed(scope);
    this.#reading = reading;
    this.#frames = knownFrames(scope);
    this.#secrets = slots.map(({ argument }) => argument);
    this.#mask = failureMask(secretValues(reading));

    const unloaded = parentsOfUnloaded(this.#frames);
    this.unreadValues = textsIn(reading.unreadSections);
    const names = this.#secrets.flatMap((argument) => [
      ...everyName(argument),
      argument.field,
      argument.spec.env ?? '',
    ]);
    const patterns = names.filter((name) => name.length > 1).map((name) => name.replace(PUNCTUATION(), '.?'));
    if (unloaded.length) patterns.push(SECRET_SOUNDING);
    const mention = new RegExp(`(?:${patterns.join('|') || '(?!)'})(?:[=:\\s]|$)`, 'iu');
    if (!slots.length) {
      const isMentioned = unrecognized.some((word) => hasPrefix(word, scope.syntax) && mention.test(word));
      const isLazyMeant = unloaded.some(({ path }) => path.includes(named)) && unknownCommandAt(reading) !== undefined;
      if (!isMentioned && !isLazyMeant) return;
      this.isPrecaution = isLazyMeant;
    }
    this.#mention = mention;

    const owners = (this.#owners = new Int32Array(words.length));
    occurrences.forEach((occurrence, at) => {
      if (!occurrence.source) owners.fill(at + 1, occurrence.index, wordIndexOf(occurrence, occurrence.values.length));
    });
    const reachable = slots.filter(({ frame }) => named.path.includes(frame) || frame.path.includes(named));
    const positionals = reachable.filter(({ argument }) => argument.spec.role === 'positional');
    const commandAt = positionals.length ? undefined : unknownCommandAt(reading);
    // Where a line needs no command, the word after a secret is as likely the rest of it, without its quotes.
    const isTail = !named.model.subcommands?.required && this.#ownerOf((commandAt ?? 0) - 1)?.slot.argument.spec.secret;
    this.#commandAt = isTail ? undefined : commandAt;
    this.#lacksPositional = positionals.some(
      ({ count, last, argument }) => last?.source || count < (argument.min || 1),
    );
    const lacksSecretValue = reachable.some(({ last, argument }) =>
      last ? last.values.length < argument.min : argument.required,
    );
    this.#doubtFrom = positionals.length || lacksSecretValue ? 0 : this.#firstDoubt();
  }

  /** Hides the known secrets in a text that is about to be shortened. */
  mask(text: string): string {
    const head = text.slice(0, LONGEST_SEARCHED);
    const masked = this.#mask(head);
    return masked === head ? text : masked;
  }

  /** The word at a position, with what may be secret as `***`. */
  shown(index: number): string {
    return this.#redacted(index).shown;
  }

  hides(index: number): boolean {
    return this.#redacted(index).isHidden;
  }

  /** The values of the occurrence that has a part in a word, if any of them is hidden. */
  hiddenValuesAt(index: number): string[] {
    const owner = this.#ownerOf(index);
    return owner?.values.some((_, at) => this.hides(wordIndexOf(owner, at))) ? owner.values.map(String) : [];
  }

  #redacted(index: number): { index: number; shown: string; isHidden: boolean } {
    if (this.#latest.index === index) return this.#latest;
    const word = this.#reading.words[index] ?? '';
    const shown = this.#mention ? this.#masked(word, index) : word;
    return (this.#latest = { index, shown, isHidden: shown !== word });
  }

  #masked(word: string, index: number): string {
    const occurrence = this.#ownerOf(index);
    const length = occurrence ? this.#shownOfTaken(word, index, occurrence) : this.#shownOfUnknown(word, index);
    // A name that the parser knew stays readable even if a secret happens to be spelled like it.
    const own = occurrence?.index === index ? (occurrence.inlineCount ? occurrence.inlineAt : length) : 0;
    const kept = word.slice(0, own) + this.mask(word.slice(own, length));
    const rest = word.slice(length);
    return !rest.trim() ? kept + rest : kept.endsWith(MASK) ? kept : kept + MASK;
  }

  /**
   * Whether the name in an `@name` that led to no file could be a secret. In a response file it always could, since
   * the lines around it are dropped unread.
   */
  hidesReference(isNested: boolean): boolean {
    return this.#secrets.length > 0 && (isNested || this.#doubtFrom < Infinity);
  }

  #ownerOf(index: number): Occurrence | undefined {
    return this.#reading.occurrences[(this.#owners?.[index] ?? 0) - 1];
  }

  /** The first word that is unknown, belongs to a secret, or is a value that looks like an attempt at one. */
  #firstDoubt(): number {
    const { words, unrecognizedAt } = this.#reading;
    const end = unrecognizedAt[0] ?? Infinity;
    for (let index = 0; index < Math.min(end, words.length); index++) {
      const owner = this.#ownerOf(index);
      const word = words[index] as string;
      const isValue = owner && (owner.index < index || owner.slot.argument.spec.role === 'positional');
      if (owner?.slot.argument.spec.secret || (isValue && (this.#isDashed(word) || this.#mention?.test(word))))
        return index;
    }
    return end;
  }

  #isDashed(word: string): boolean {
    const { prefix, name } = namePartOf(word, this.#reading.scope.syntax);
    return !!prefix && !!name && !isNegativeNumber(word);
  }

  /** Whether the word before is a secret option's name, or nearly, and has no value in it. */
  #followsSecretName(index: number): boolean {
    const before = this.#reading.words[index - 1] ?? '';
    const owner = this.#ownerOf(index - 1);
    if (owner?.slot.argument.spec.secret) return owner.slot.argument.max > 0 && !owner.values.some(Boolean);
    const isOption = owner?.index === index - 1 && owner.slot.argument.spec.role === 'option';
    if (isOption && !this.#isSecretAsLetters(before, owner)) return false;
    const { prefix, name, valueAt } = namePartOf(before, this.#reading.scope.syntax);
    const declared = this.#secrets.flatMap(everyName);
    return !!prefix && !before.slice(valueAt).trim() && closest(name, declared).length > 0;
  }

  /** Whether a word that was read as letters, as `-password=x` is beside `-p`, was meant as a secret's long name. */
  #isSecretAsLetters(word: string, { name: readAs }: Occurrence): boolean {
    const { prefix, name } = namePartOf(word, this.#reading.scope.syntax);
    if (prefix + name === readAs) return false;
    return this.#secrets
      .flatMap(({ longNames, unlistedNames }) => [...longNames, ...unlistedNames])
      .some((secret) => name.toLowerCase().includes(secret.toLowerCase()) || closest(name, [secret]).length);
  }

  #shownOfTaken(word: string, index: number, occurrence: Occurrence): number {
    const { slot, inlineCount, inlineAt, values } = occurrence;
    const { spec, min } = slot.argument;
    const isFirst = index === occurrence.index;
    // Of an option's own word, only a value or the unknown end of a bundle is in question.
    if (isFirst && !inlineCount) return word === occurrence.name ? word.length : this.#shownOfUnknown(word, index);
    const start = isFirst ? inlineAt : 0;
    if (spec.secret) return start;
    if (isFirst && start && this.#isSecretAsLetters(word, occurrence)) {
      return Math.max(start, this.#shownOfUnknown(word, index));
    }

    const value = word.slice(start);
    if (closest(value, [...(spec.kind.choices?.keys() ?? []), ...this.#openCommands()]).length) return word.length;
    if (!start && this.#isDashed(word)) return this.#shownOfUnknown(word, index);
    const isAssigned = word.slice(0, start).endsWith(this.#reading.scope.syntax.assignChar);
    const rank = isFirst ? 0 : index - occurrence.index - 1 + inlineCount;
    const isAwaited = spec.role === 'option' && rank < (min || (isFirst ? values.length : 0));
    const isDoubted = isAwaited ? this.#lacksPositional : index >= this.#doubtFrom;
    if ((isDoubted && !isAssigned) || this.#followsSecretName(index)) return start;

    // `-pwd=x` beside `-p` is more likely a guess at a secret's name than a value with a sign in it.
    const isGuess = isFirst && start > 0 && !isAssigned && spec.collection !== 'map';
    return start + this.#shownOfValue(value, isGuess ? /[\s=]/ : /\s/);
  }

  /** Several words may have been passed as one, or a secret written as `TOKEN=value`. */
  #shownOfValue(value: string, cut: RegExp): number {
    const ends = [this.#mention?.exec(value), cut.exec(value)].map((end) =>
      end ? end.index + end[0].length : Infinity,
    );
    return Math.min(value.length, ...ends);
  }

  /** Only a name: of an option, a subcommand or a secret's variable. */
  #shownOfUnknown(word: string, index: number): number {
    const { scope, unrecognizedAt } = this.#reading;
    const { syntax, innermost } = scope;
    if (word === syntax.endOfNamedArgs || (this.isPrecaution && index <= this.#doubtFrom)) return word.length;
    const isCommand = innermost.path.some((frame) => scope.subcommandOf(frame, word));
    if (isCommand && !unrecognizedAt.includes(index)) return word.length;
    if (this.#followsSecretName(index)) return 0;

    const part = namePartOf(word, syntax);
    const { prefix, name, valueAt } = part;
    if (prefix)
      return lengthOfName(
        part,
        [...this.#frames.flatMap(({ model }) => model.arguments), ...scope.builtIns().map(({ argument }) => argument)],
        syntax,
      );
    if (index === this.#commandAt) return this.#shownOfValue(word, /[\s=]/);
    const isVariable = valueAt <= word.length && this.#secrets.some(({ spec }) => spec.env === name);
    const isSwitch = booleanOf(word) !== undefined;
    return isVariable || isSwitch || closest(name, this.#openCommands()).length ? valueAt : 0;
  }

  /** The subcommands that the line could still have named. */
  #openCommands(): string[] {
    const named = lastNamed(this.#reading.scope);
    const open = this.#reading.scope.innermost.path.filter(
      (frame) => frame.path.includes(named) || frame.defaultChild === named,
    );
    return open.flatMap(({ vocabulary }) => [...vocabulary.subcommands.keys()]);
  }
}
