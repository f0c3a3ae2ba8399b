import { singleQuoted } from '../../../text/escape.js';
import { EXCHANGE, replyMark } from '../shells/shell.js';
import { END, SAFE_TO_EXPAND, type Script } from './script.js';

const MARK = `${replyMark()}$'\\n'`;

export const zsh: Script = {
  // A file in fpath must begin with #compdef, so that is where this script begins. The line is there twice, since a
  // banner without a line break runs into the first. `_files -/` would offer files where no directory matches.
  // Without -i, compinit asks every new shell a question if others can write to a directory of fpath.
  text: ({ name, identifier, completer }) => `#compdef ${name}
#compdef ${name}
${identifier}() {
  local _program=\${(Q)words[1]} _harmless='${SAFE_TO_EXPAND}' MATCH MBEGIN MEND match mbegin mend
  [[ $words[1] =~ $_harmless ]] && eval "_program=$words[1]" 2>/dev/null
  (( $+aliases[$_program] )) && _program=${name}
  local answer result=1
  local -a expl lines finished unfinished
  answer=$(ARGCLASS_COMPLETION=${EXCHANGE}:zsh ARGCLASS_LINE="\${words[1,CURRENT-1]} $QIPREFIX$PREFIX" \\
    ${completer?.map(singleQuoted).join(' ') ?? '$_program'} --help 2>/dev/null </dev/null)
  [[ $answer == *${MARK}* ]] || return 1
  lines=("\${(@f)\${answer#*${MARK}}}")
  finished=(\${\${(M)lines:#+*}#+})
  unfinished=(\${\${(M)lines:#-*}#-})
  (( lines[2] )) && compset -p $lines[2]
  _describe ${name} finished -- unfinished -S '' && result=0
  case $lines[1] in
    file) _files && result=0 ;;
    directory) _wanted directories expl directory _path_files -/ && result=0 ;;
  esac
  return result
}
(( \${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }
compdef ${identifier} ${name}
if [[ \${zsh_eval_context[-1]} == loadautofunc ]]; then
  # From fpath, this file is itself the first completion.
  ${identifier} "$@"
else
  # A compinit further down the start-up file forgets the compdef.
  ${identifier}_again() {
    emulate -L zsh
    add-zsh-hook -d precmd ${identifier}_again
    compdef -n ${identifier} ${name}
  }
  autoload -Uz add-zsh-hook && add-zsh-hook precmd ${identifier}_again
fi
${END}
`,
};
