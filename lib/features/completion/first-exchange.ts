import { POSIX, splitLine } from './shell-line.js';
import { readlineReply } from './shells/bash.js';
import { FISH, fishEntry } from './shells/fish.js';
import type { Responder } from './shells/shell.js';
import { tcshWords, withoutSpaceAfter } from './shells/tcsh.js';
import { zshReply } from './shells/zsh.js';

/**
 * Answers the scripts that version 0.1 printed, which users have saved. The form of these replies must never change.
 * They hold only what starts with the word, and paths too, except in zsh.
 */
export const FIRST_EXCHANGE: Readonly<Record<string, Responder>> = {
  async bash({ line, variables, env, complete, matching }) {
    const split = splitLine(line, POSIX, env);
    const completions = await complete(split);
    const replaced = { text: variables.ARGCLASS_WORD ?? '', kept: completions.word };
    return readlineReply(await matching(completions), completions, split, replaced, variables.ARGCLASS_TYPE);
  },

  async zsh({ line, complete }) {
    const completions = await complete(splitLine(line, POSIX));
    return zshReply(completions.candidates, completions);
  },

  async fish({ line, complete, matching }) {
    return (await matching(await complete(splitLine(line, FISH)))).map(fishEntry);
  },

  async tcsh({ line, complete, matching }) {
    const candidates = await matching(await complete({ words: tcshWords(line) }));
    const values = candidates.map(({ value }) => value).filter((value) => !/[ {*?[]|^~/.test(value));
    return values.length === 1 ? values.flatMap(withoutSpaceAfter) : values;
  },
};
