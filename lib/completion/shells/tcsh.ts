import { singleQuoted } from '../../text/escape.js';
import { EXCHANGE, isUnfinished, REPLY_MARK, type Shell } from './shell.js';

/** In tcsh, "!" starts a history reference even inside single quotes. */
const quoted = (word: string): string => singleQuoted(word).replaceAll('!', '\\!');

export const tcsh: Shell = {
  // tcsh hands over the present command with its quotes already removed.
  split: (line) => ({
    words: line.trimStart().split(/ +/).slice(1),
    quote: undefined,
    endsInEscape: false,
    isRedirection: false,
  }),
  setup: (print) => ({ line: `eval "\`${print}\`"`, file: '~/.tcshrc' }),

  // tcsh has no functions and cannot redirect stderr alone, so sh does the asking. It is all one line, for `eval`.
  script({ name, identifier, completer }) {
    const ask = [
      'ARGCLASS_LINE=$COMMAND_LINE; unset COMMAND_LINE; p=${ARGCLASS_LINE%% *};',
      completer
        ? ''
        : `case $p in "~/"*/${name} | "~/"${name}) set -- "$HOME/\${p#??}";; */${name}) set -- "$p";; *) set -- ${name};; esac;`,
      `ARGCLASS_COMPLETION=${EXCHANGE}:tcsh ARGCLASS_LINE=$ARGCLASS_LINE "$@" --help 2>/dev/null </dev/null |`,
      `sed "1,/^${REPLY_MARK}/d"`,
    ];
    const words = ['sh', '-c', `exec 2>/dev/null; ${ask.join(' ')}`, 'sh', ...(completer ?? [])];
    return `set ${identifier} = ( ${words.map(quoted).join(' ')} ); complete '{${name},*/${name}}' 'C@~*@f@' 'p@*@\`$${identifier}:q\`@';\n`;
  },

  reply({ candidates }) {
    // tcsh would split a candidate at a blank, and expand it like a file pattern.
    const values = candidates.map(({ value }) => value).filter((value) => !/[ {*?[]|^~/.test(value));
    const [only] = values;
    // tcsh puts a space after a sole candidate. A second one that goes on keeps it from doing so.
    return values.length === 1 && only && isUnfinished(only) ? [only, `${only}.`] : values;
  },
};
