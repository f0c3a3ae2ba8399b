import { splitLine } from '../shell-line.js';
import { EXCHANGE, REPLY_MARK, type Shell } from './shell.js';

const quoted = (word: string): string => `'${word.replace(/['\\]/g, '\\$&')}'`;

export const fish: Shell = {
  split: (line) => splitLine(line, { '"': '"\\$\n', "'": "'\\" }),
  setup: (print) => ({ line: `${print} | source`, file: '~/.config/fish/config.fish' }),

  script: ({ name, identifier, completer }) => `# fish completion for ${name}
function ${identifier}
    set -l program (commandline -opc)[1]
    string match -q '~/*' -- $program; and set program $HOME/(string sub -s 3 -- $program)
    ${completer ? `set program ${completer.map(quoted).join(' ')}` : 'type -q -- $program; or return'}
    set -lx ARGCLASS_LINE (commandline -cp | string collect)
    set -lx ARGCLASS_COMPLETION ${EXCHANGE}:fish
    set -l reply ($program --help 2>/dev/null </dev/null)
    set -l mark (contains -i -- ${REPLY_MARK} $reply); or return
    set -e reply[1..$mark]
    string join -- \\n $reply
end
complete -c ${name} -e
complete -c ${name} -f -a '(${identifier})'
`,

  reply: ({ candidates }) =>
    candidates.map(({ value, description }) => (description ? `${value}\t${description}` : value)),
};
