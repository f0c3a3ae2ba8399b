import { EXCHANGE, inAscii, replyMark } from '../shells/shell.js';
import { framed, type Script } from './script.js';

/** The script is all ASCII, which reads the same in every code page. */
export function quoted(word: string): string {
  const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;
  return /^[ -~]*$/.test(word) ? literal(word) : `([regex]::Unescape(${literal(inAscii(word))}))`;
}

/**
 * A completer cannot say what it replaces, and PowerShell keeps all up to a comma. So `TabExpansion2` is wrapped, once for
 * all programs. During a TAB, a completer may set `Start` to an earlier position. All other results pass as they are.
 */
const WIDENING = `if (-not (Test-Path variable:global:_argclass_) -and (Test-Path function:TabExpansion2)) {
  $global:_argclass_ = @{ Inner = $function:TabExpansion2; Start = $null }
  function global:TabExpansion2 {
    $global:_argclass_.Start = 0
    try {
      $_argclass_result = & $global:_argclass_.Inner @args
      if ($global:_argclass_.Start) {
        $_argclass_result.ReplacementLength += $_argclass_result.ReplacementIndex - $global:_argclass_.Start
        $_argclass_result.ReplacementIndex = $global:_argclass_.Start
      }
      $_argclass_result
    } finally { $global:_argclass_.Start = $null }
  }
}`;

export const powershell: Script = {
  // The script keeps to what Windows PowerShell 5.1 has. npm's shims there are `name.cmd` and `name.ps1`.
  text: ({ name, identifier, completer }) =>
    framed(
      'PowerShell',
      name,
      `${WIDENING}
$global:${identifier} = {
  param($typed, $command, $cursor)
  $ErrorActionPreference = 'SilentlyContinue'
  $strings = 'StringConstantExpressionAst', 'ExpandableStringExpressionAst'
  $elements = @($command.CommandElements | Where-Object { $_.Extent.StartOffset -lt $cursor })
  $words = @($elements | ForEach-Object { if ($strings -contains $_.GetType().Name) { $_.Value } else { $_.Extent.Text } })
  $last = $elements[-1]
  $text = $last.Extent.Text
  $kept = ''
  if ($last.Extent.EndOffset -lt $cursor) {
    $words += ''
    $text = ''
  } elseif ($last.GetType().Name -eq $strings[1]) {
    # PowerShell has put in the values of the variables.
    $words[-1] = if ($text[0] -eq '"') { $typed -replace '^"|"$' } else { $typed }
  } elseif ($strings -notcontains $last.GetType().Name) {
    # It replaces only what follows a comma, or the colon in -name:value.
    if (-not $text.EndsWith($typed)) { return '' }
    $kept = $text.Substring(0, $text.Length - $typed.Length)
    $text = $typed
  }
  $program, $arguments = @(${completer?.map(quoted).join(', ') ?? '$words[0]'})
  $target = Get-Command -Name $words[0] -ErrorAction Ignore | Select-Object -First 1
  if ($target.CommandType -eq 'Alias') { $target = $target.ResolvedCommand }
  # A script gets a,b as an array, and passes it on as "a b". Only the whole word in quotes survives.
  $isArray = $kept.EndsWith(',') -and $target -and $target.CommandType -ne 'Application'
  if ($isArray) {
    $isPlain = $words[-1] -match '^(''[^'']+''(?!'')|[^\\s''"\`$@(){}])+$'
    if (-not $isPlain -or $null -eq $global:_argclass_.Start) { return $text }
    $words[-1] = $words[-1].Replace("'", '')
  }
  $request = @{
    ARGCLASS_COMPLETION = '${EXCHANGE}:powershell'
    ARGCLASS_LINE = $words -join [char]31
    ARGCLASS_WORD = if ($isArray) { '' } else { $kept }
    ARGCLASS_SETTINGS = if ($target.Name -match '[.](cmd|bat)$') { 'batch' } else { '' }
  }
  $exitCode = Get-Variable -Name LASTEXITCODE -Scope Global -ValueOnly -ErrorAction Ignore
  $reply = @()
  try {
    foreach ($key in $request.Keys) { Set-Item -Path "env:$key" -Value $request[$key] }
    $arguments = @($arguments | Where-Object { $_ }) + '--help'
    $reply = @(@() | & $program @arguments 2>$null)
  } catch {
  } finally {
    foreach ($key in $request.Keys) { Remove-Item -Path "env:$key" -ErrorAction Ignore }
    $global:LASTEXITCODE = $exitCode
  }
  $mark = [array]::IndexOf($reply, '${replyMark()}')
  $results = @($reply | Select-Object -Skip ($mark + 1) | Where-Object { $mark -ge 0 } | ForEach-Object {
    $parts = @($_.Split("\`t") | ForEach-Object { [regex]::Unescape($_) })
    if ($parts.Count -eq 4) { [Management.Automation.CompletionResult]::new($parts[0], $parts[1], $parts[2], $parts[3]) }
  })
  if ($results -and $isArray) { $global:_argclass_.Start = $last.Extent.StartOffset }
  # Given nothing, PowerShell would offer files. So it gets the word as it is.
  if ($results) { $results } elseif ($text) { $text } elseif ($kept) { '' } else { ' ' }
}
Register-ArgumentCompleter -Native -CommandName ${['', '.cmd', '.ps1', '.exe'].map((end) => quoted(name + end)).join(', ')} -ScriptBlock $global:${identifier}`,
    ),
};
