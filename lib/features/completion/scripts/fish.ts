import { EXCHANGE, replyMark } from '../shells/shell.js';
import { framed, type Script } from './script.js';

const quoted = (word: string): string => `'${word.replace(/['\\]/g, '\\$&')}'`;

/** With all else escaped, `eval` expands variables and `~`, and can run nothing. */
const TYPED_PROGRAM = String.raw`set -l _program (commandline -opc)[1]
    eval set _program (string escape -n -- $_program | string replace -ar '\\\\([$~{}])' '$1') 2>/dev/null
    type -q -- "$_program"; or return`;

export const fish: Script = {
  // For paths, fish is asked what it would offer to a command that it does not know.
  text: ({ name, identifier, completer }) =>
    framed(
      'fish',
      name,
      `function ${identifier}
    ${completer ? `set -l _program ${completer.map(quoted).join(' ')}` : TYPED_PROGRAM}
    set -lx ARGCLASS_LINE (commandline -cp | string collect)
    set -lx ARGCLASS_COMPLETION ${EXCHANGE}:fish
    set -l _reply ($_program --help 2>/dev/null </dev/null)
    set -e ARGCLASS_LINE ARGCLASS_COMPLETION
    set -l _mark (contains -i -- ${replyMark()} $_reply); or return
    set -e _reply[1..$_mark]
    set -l _paths
    test "$_reply[1]" = none; or set _paths (complete -C"${identifier}_unknown $_reply[3]")
    test "$_reply[1]" = directory; and set _paths (string match -- '*/' $_paths)
    set _paths "$_reply[2]"$_paths
    set -e _reply[1..3]
    string join -- \\n $_reply $_paths
end
complete -c ${name} -e
complete -c ${name} -f -a '(${identifier})'`,
    ),
};
