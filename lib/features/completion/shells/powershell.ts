import { withHome } from '../../../host/files/paths.js';
import { unicodePattern } from '../../../text/unicode-pattern.js';
import { inAscii, startsWithoutCase, type Responder } from './shell.js';

/** cmd.exe reads the words of a batch file once more, and would run what follows some of these. */
const SPECIAL_IN_BATCH = /["%&<>^|!]/;

/**
 * The script sends the words as PowerShell has parsed them, and in `ARGCLASS_WORD` the start of the last that it will
 * not replace. Each line of the reply has the four parts of a CompletionResult.
 */
export const powershell: Responder = async ({ line, variables, env, complete, matching }) => {
  const kept = variables.ARGCLASS_WORD ?? '';
  const isBatch = variables.ARGCLASS_SETTINGS === 'batch';
  const completions = await complete({ words: line.split('\x1f').slice(1) });
  const { word, lead, paths } = completions;

  return (await matching(completions, startsWithoutCase)).flatMap(({ value, description }) => {
    // PowerShell does not expand `~` in quotes, nor at all for a program on Windows.
    const text =
      paths && value.startsWith(lead)
        ? lead + (withHome(value.slice(lead.length), env) ?? value.slice(lead.length))
        : value;
    if (!text.startsWith(kept) || (isBatch && SPECIAL_IN_BATCH.test(text))) return [];
    const inserted = quoted(text.slice(kept.length));
    // A program gets a list with bare commas as it was typed, quotes included, and cut at its spaces.
    if (kept.includes(',') && inserted.startsWith("'")) return [];
    const folderEnd = paths ? Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1 : 0;
    const label = value.slice(Math.max(lead.length, folderEnd)) || value;
    // For a container, the cursor stays inside the quotes.
    const type = paths && /[/\\]$/.test(value) ? 'ProviderContainer' : 'ParameterValue';
    return [inserted, label, type, description || label].map(inAscii).join('\t');
  });
};

const BARE = unicodePattern('^[\\p{L}\\p{M}\\p{N}_=+:./\\\\-]+$');

function quoted(word: string): string {
  // A word with one dash is cut at "." and ":".
  const isBare = BARE().test(word) && !/^-(?!-).*[.:]/.test(word);
  // Typographic quotes count as quotes too.
  return isBare ? word : `'${word.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
