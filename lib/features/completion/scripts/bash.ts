import { singleQuoted } from '../../../text/escape.js';
import { EXCHANGE, replyMark } from '../shells/shell.js';
import { framed, SAFE_TO_EXPAND, type Script } from './script.js';

const MARK = `${replyMark()}$'\\n'`;

export const bash: Script = {
  // The script suits bash 3.2. The line is passed whole because COMP_WORDS is cut at ":" and "=". Local names begin
  // with "_" so that they hide no variable that the line mentions. Under `set -e`, a command that fails would end the shell.
  text: ({ name, identifier, completer }) =>
    framed(
      'bash',
      name,
      `${identifier}_ask() {
  local _line=\${COMP_LINE:0:COMP_POINT} _program=$1 _seen=' ' _alias= _variables= _word _text _pattern
  while _word=\${_program%% *}; [[ $_seen != *" $_word "* ]] && _text=$(alias -- "$_word") && [[ $_text ]]; do
    _seen="$_seen$_word "
    eval "_text=\${_text#*=}"
    _program=$_text\${_program#"$_word"}
  done
  if [[ $_seen != ' ' ]]; then
    # Of an alias, only the program is run.
    _pattern='(^| )(([^ ]*/)?${name.replace(/[.+]/g, '[$&]')}"?)( .*)?$'
    if [[ $_program =~ $_pattern ]]; then _program=\${BASH_REMATCH[2]} _alias=\${BASH_REMATCH[4]-}; else _program=${name}; fi
  fi
  _pattern='${SAFE_TO_EXPAND}'
  [[ $_program =~ $_pattern ]] && eval "_program=$_program"
  _text="$_alias $_line" _pattern='[$][{]?([A-Za-z_][A-Za-z0-9_]*)(.*)'
  while [[ $_text =~ $_pattern ]]; do
    _word=\${BASH_REMATCH[1]} _text=\${BASH_REMATCH[2]}
    [[ \${!_word+set} ]] && _variables=$_variables$_word=\${!_word}$'\\n'
  done
  ARGCLASS_COMPLETION=${EXCHANGE}:bash ARGCLASS_LINE=$_line ARGCLASS_ALIAS=$_alias ARGCLASS_VARIABLES=$_variables \\
    ARGCLASS_BREAKS=\${COMP_WORDBREAKS-} ARGCLASS_TYPE=\${COMP_TYPE-} ARGCLASS_SETTINGS=$(bind -v; command -v compopt) \\
    ${completer?.map(singleQuoted).join(' ') ?? '"$_program"'} --help
}
${identifier}() {
  local _reply
  _reply=$(${identifier}_ask "$1" 2>/dev/null </dev/null) || :
  COMPREPLY=()
  [[ $_reply == *${MARK}* ]] || return 0
  IFS=$'\\n' read -r -d '' -a COMPREPLY <<<"\${_reply#*${MARK}}" || :
  case \${COMPREPLY[0]} in nospace | default | dirnames) compopt -o "\${COMPREPLY[0]}" 2>/dev/null || : ;; esac
  COMPREPLY=("\${COMPREPLY[@]:1}")
}
complete -F ${identifier} ${name}`,
    ),
};
