import { singleQuoted } from '../../text/escape.js';
import { splitLine, type Quote } from '../shell-line.js';
import { EXCHANGE, isUnfinished, POSIX, REPLY_MARK, type Shell } from './shell.js';

/** Values of COMP_TYPE. */
const LISTING = '63';
const CYCLING = '37';

export const bash: Shell = {
  split: (line, env) => splitLine(line, POSIX, env),
  setup: (print) => ({ line: `eval "$(${print})"`, file: '~/.bashrc' }),

  // The line is passed whole because COMP_WORDS is cut at ":" and "=".
  script: ({ name, identifier, completer }) => `# bash completion for ${name}
${identifier}() {
  local program=$1 reply
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  reply=$(ARGCLASS_COMPLETION=${EXCHANGE}:bash ARGCLASS_LINE=\${COMP_LINE:0:COMP_POINT} ARGCLASS_WORD=$2 \\
    ARGCLASS_TYPE=\${COMP_TYPE-} ${completer?.map(singleQuoted).join(' ') ?? '"$program"'} --help 2>/dev/null </dev/null)
  COMPREPLY=()
  [[ $reply == *${REPLY_MARK}$'\\n'* ]] || return 0
  IFS=$'\\n' read -r -d '' -a COMPREPLY <<<"\${reply#*${REPLY_MARK}$'\\n'}"
  [[ \${COMPREPLY[0]} == nospace ]] && compopt -o nospace 2>/dev/null
  COMPREPLY=("\${COMPREPLY[@]:1}")
}
complete -F ${identifier} ${name}
`,

  reply({ line: { quote, endsInEscape }, completions: { word, lead, paths }, candidates, request }) {
    const values = candidates.map(({ value }) => value);
    const spacing = values.every(isUnfinished) ? 'nospace' : 'space';
    if (request.ARGCLASS_TYPE === LISTING) {
      const known = Math.max(lead.length, paths ? word.lastIndexOf('/') + 1 : 0);
      return [spacing, ...values.map((value) => value.slice(known))];
    }

    // Readline replaces only the end of the word, and inserts a reply as it is. So what was typed there is kept, with
    // its quotes and its `~`, and the rest is escaped to match.
    const typed = (request.ARGCLASS_WORD ?? '').slice(0, endsInEscape ? -1 : undefined);
    const extended = (value: string): string => {
      const text = typed + escaped(value.slice(word.length), quote);
      // Readline takes a leading quote for the opening one.
      return quote && text.startsWith(quote) ? quote + text : text;
    };
    const replies = values.map(extended);
    const [only] = replies;
    // Readline closes an open quote, unless the text ends with that character.
    if (replies.length === 1 && quote && only?.endsWith(quote)) return [spacing, only + quote];
    // It also inserts what the replies have in common, which must not end inside an escape.
    const common = extended(commonStart(values));
    const isCutShort = commonStart(replies).length > common.length && request.ARGCLASS_TYPE !== CYCLING;
    return [spacing, ...replies, ...(isCutShort ? [`${common} `] : [])];
  },
};

function escaped(text: string, quote: Quote | undefined): string {
  if (quote === "'") return text.replaceAll("'", "'\\''");
  // Inside double quotes, a backslash before "!" would stay in the word.
  if (quote === '"') return text.replace(/["\\$`]/g, '\\$&').replaceAll('!', `"\\!"`);
  return text.replace(/[^\w@%+=:,./\u00a0-\uffff-]/g, '\\$&');
}

function commonStart(texts: readonly string[]): string {
  let common = texts[0] ?? '';
  for (const text of texts) while (!text.startsWith(common)) common = common.slice(0, -1);
  return common.replace(/[\ud800-\udbff]$/, '');
}
