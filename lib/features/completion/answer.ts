import type { Candidate } from '../../core/declare/completer.js';
import type { Environment } from '../../core/declare/config.js';
import { escapeControls, stripStyles } from '../../text/escape.js';
import { complete } from './complete.js';
import { FIRST_EXCHANGE } from './first-exchange.js';
import { listPaths } from './paths.js';
import { pathsOnly, sortedUnique, type CompletionHost } from './request.js';
import { SHELLS } from './shells/index.js';
import { EXCHANGE, replyMark, type ShellRequest, type Responder } from './shells/shell.js';

/** The variables that a script of any version sets. */
export const VARIABLES = ['COMPLETION', 'LINE', 'WORD', 'TYPE', 'ALIAS', 'BREAKS', 'SETTINGS', 'VARIABLES'].map(
  (name) => `ARGCLASS_${name}`,
);

const EXCHANGES: ReadonlyMap<string, Readonly<Record<string, Responder>>> = new Map([
  ['1', FIRST_EXCHANGE],
  [EXCHANGE, SHELLS],
]);

/** What answers a script, given its `ARGCLASS_COMPLETION`, such as `2:bash`. */
export function responderFor(wanted: string): Responder | undefined {
  const [, version = '', name = ''] = /^(\d+):(.*)/.exec(wanted) ?? [];
  const shells = EXCHANGES.get(version);
  if (!shells || !Object.hasOwn(shells, name)) return undefined;
  return async (request) => [replyMark(version), ...(await (shells[name] as Responder)(request))];
}

/** The text that answers a script's request. */
export async function answerShell(respond: Responder, variables: Environment, host: CompletionHost): Promise<string> {
  const request: ShellRequest = {
    line: variables.ARGCLASS_LINE ?? '',
    variables,
    env: host.env,
    async complete({ words, isRedirection }) {
      if (isRedirection) return pathsOnly(words.at(-1) ?? '', '', 'file');
      const completions = await complete(words, host);
      return {
        ...completions,
        candidates: showable(completions.candidates),
        others: () => completions.others().then(showable),
      };
    },
    async matching(completions, matches) {
      const { word, lead, candidates, others } = completions;
      const loose = matches
        ? (await others()).filter(({ value }) => matches(value.slice(lead.length), word.slice(lead.length)))
        : [];
      return sortedUnique([...candidates, ...loose, ...showable(await listPaths(completions, host, matches))]);
    },
  };
  // The first line break ends whatever the program has printed so far.
  return `\n${(await respond(request)).join('\n')}\n`;
}

/** A control character can neither pass through a reply's lines nor be safely shown. */
export function showable(candidates: readonly Candidate[]): Candidate[] {
  return candidates
    .filter(({ value }) => value && escapeControls(value) === value)
    .map(({ value, description }) => ({
      value,
      description: description && escapeControls(stripStyles(String(description)).replace(/\s+/g, ' ')),
    }));
}
