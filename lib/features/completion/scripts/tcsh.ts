import { singleQuoted } from '../../../text/escape.js';
import { EXCHANGE, replyMark } from '../shells/shell.js';
import type { Script } from './script.js';
import { tcshRules } from './tcsh-rules.js';

/** In tcsh, "!" starts a history reference even inside single quotes. */
export const quoted = (word: string): string => singleQuoted(word).replaceAll('!', '\\!');

/** Sets `$1` to the program as it was typed. The shell's own variables, which are not exported, arrive on stdin. */
const typedProgram = (name: string): string[] => [
  'p=${ARGCLASS_LINE%% *}; d=${p%%/*};',
  'case $d in *[!A-Za-z0-9_$~{}]*) ;;',
  '"~"*) eval "d=$d";;',
  '"$"*) v=$(echo "$d" | tr -d "{$}"); d=$(sed -n "s/^$v[[:blank:]]//p"); d=${d:-$(printenv "$v")};; esac;',
  `case $p in */${name}) set -- "$d/\${p#*/}";; *) set -- ${name};; esac;`,
];

export const tcsh: Script = {
  // tcsh has no functions and cannot redirect stderr alone, so sh does the asking. The script is one line, for `eval`,
  // after a line break that ends any banner.
  async text({ name, identifier, completer, root }) {
    const ask = [
      'exec 2>/dev/null; ARGCLASS_LINE=$COMMAND_LINE; unset COMMAND_LINE;',
      ...(completer ? [] : typedProgram(name)),
      `cat >/dev/null; ARGCLASS_COMPLETION=${EXCHANGE}:tcsh ARGCLASS_LINE=$ARGCLASS_LINE "$@" --help </dev/null |`,
      `sed "1,/^${replyMark()}/d"`,
    ];
    const list = (words: readonly string[]): string => `( ${words.map(quoted).join(' ')} )`;
    const rules = await tcshRules(root, `\`set | $${identifier}_ask:q\``);
    const statements = [
      `set ${identifier}_ask = ${list(['sh', '-c', ask.join(' '), 'sh', ...(completer ?? [])])}`,
      `set ${identifier} = ${list(rules)}`,
      `complete '{${name},*/${name}}' $${identifier}:q`,
    ];
    return `\n${statements.join('; ')};\n`;
  },
};
