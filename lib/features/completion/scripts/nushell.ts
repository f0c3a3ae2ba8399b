import { EXCHANGE, replyMark } from '../shells/shell.js';
import { framed, type Script } from './script.js';

const quoted = (word: string): string => `"${word.replace(/["\\]/g, '\\$&')}"`;

export const nushell: Script = {
  // There is one external completer for all commands, so this one passes the others on to the one before it.
  text: ({ name, completer }) =>
    framed(
      'Nushell',
      name,
      `$env.config.completions.external.completer = do {
  let previous = $env.config.completions.external.completer?
  {|spans|
    let typed = $spans.0 | str replace -ar r#'^\\^|["'\`]'# ''
    if ($typed | path basename | str replace -r '(?i)[.](cmd|exe)$' '') == '${name}' {
      let program = ${completer ? `[${completer.map(quoted).join(' ')}]` : `[(if $typed starts-with '~' { $typed | path expand --no-symlink } else { $typed })]`}
      let request = {
        ARGCLASS_COMPLETION: '${EXCHANGE}:nushell'
        ARGCLASS_LINE: ($spans | str join (char us))
        ARGCLASS_SETTINGS: $"($env.config.completions.algorithm) ($env.config.completions.case_sensitive)"
      }
      let nowhere = if $nu.os-info.name == windows { 'NUL' } else { '/dev/null' }
      try {
        with-env $request { '' | run-external ...$program '--help' e> $nowhere | lines }
        | skip until { $in == '${replyMark()}' } | get 1 | from json
      } catch { [] }
    } else if $previous != null {
      do $previous $spans
    }
  }
}`,
    ),
};
