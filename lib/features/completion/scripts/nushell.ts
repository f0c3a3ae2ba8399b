import { EXCHANGE, replyMark } from '../shells/shell.js';
import { framed, type Script } from './script.js';

const quoted = (word: string): string => `"${word.replace(/["\\]/g, '\\$&')}"`;

/**
 * Nushell has one external completer for all commands, so the script passes other commands on to the previous one.
 * Up to 0.115, a completer's first parameter gets the list of spans. From 0.116, parameters are bound by name, and
 * `place` is a record that holds the spans. `do` binds by position, so the script reads the previous completer's names.
 */
export const nushell: Script = {
  text: ({ name, completer }) =>
    framed(
      'Nushell',
      name,
      `$env.config.completions.external.completer = do {
  let previous = $env.config.completions.external.completer?
  {|place, token?, buffer?|
    let by_name = ($place | describe) starts-with record
    let spans = if $by_name { $place.command } else { $place }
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
    } else if $previous != null and $by_name {
      let inputs = { place: $place, token: $token, buffer: $buffer }
      let names = view source $previous | parse -r '^\\{\\s*\\|([^|]*)' | get capture0 | str join
      | str replace -ar '#.*|[:=]\\s*[^\\s,<]*(<.*?>+)?' '' | parse -r '(\\w+)' | get capture0
      do $previous ...($names | each {|name| if $name in $inputs { $inputs | get $name } else { $spans } })
    } else if $previous != null {
      do $previous $spans
    }
  }
}`,
    ),
};
