import { singleQuoted } from '../../text/escape.js';
import { splitLine } from '../shell-line.js';
import { EXCHANGE, isUnfinished, POSIX, REPLY_MARK, type Shell } from './shell.js';

export const zsh: Shell = {
  split: (line) => splitLine(line, POSIX),
  listsPaths: true,
  setup: (print) => ({ line: `eval "$(${print})"`, file: '~/.zshrc' }),

  script: ({ name, identifier, completer }) => `#compdef ${name}
${identifier}() {
  local program=\${(Q)words[1]} answer result=1
  local -a lines finished unfinished
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  answer=$(ARGCLASS_COMPLETION=${EXCHANGE}:zsh ARGCLASS_LINE="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX" \\
    ${completer?.map(singleQuoted).join(' ') ?? '$program'} --help 2>/dev/null </dev/null)
  [[ $answer == *${REPLY_MARK}$'\\n'* ]] || return 1
  lines=("\${(@f)\${answer#*${REPLY_MARK}$'\\n'}}")
  finished=(\${\${(M)lines:#+*}#+})
  unfinished=(\${\${(M)lines:#-*}#-})
  (( lines[2] )) && compset -p $lines[2]
  _describe ${name} finished -- unfinished -S '' && result=0
  case $lines[1] in
    file) _files && result=0 ;;
    directory) _files -/ && result=0 ;;
  esac
  return result
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit; }
compdef ${identifier} ${name}
# From fpath, this file is itself the first completion.
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${identifier} "$@"; fi
`,

  reply({ completions: { lead, paths }, candidates }) {
    // `_describe` cuts each entry at its first bare colon.
    const escaped = (text: string): string => text.replace(/[\\:]/g, '\\$&');
    // zsh counts the lead as it was typed, so one that may have needed escapes stays on the candidates.
    const known = paths || /^[\w=,.+/-]*$/.test(lead) ? lead : '';
    const entries = candidates.map(({ value, description }) => {
      const text = description ? `:${description.replaceAll('\\', '\\\\')}` : '';
      return `${isUnfinished(value) ? '-' : '+'}${escaped(value.slice(known.length))}${text}`;
    });
    return [paths ?? 'none', String([...known].length), ...entries];
  },
};
