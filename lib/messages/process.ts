import { failedWriteMessages } from './failed-write.js';

/** What goes wrong with the process itself. */
export const processMessages = {
  ...failedWriteMessages,
  /** A hook, a callback or a converter waits for a promise that nothing is left to settle. */
  neverFinished: 'The command never finished',
  /** The hint for `neverFinished`. */
  neverFinishedHint: 'It was waiting for something that can no longer happen, such as input that has ended.',
  /** The import of a lazy command waits, and nothing is left to finish it. */
  neverLoaded: ({ name }: { name: string }): string => `The lazy command "${name}" never finished loading`,
  /** The hint for `neverLoaded`. */
  neverLoadedHint:
    'If it imports the file that awaits runCli(), each waits for the other. Call runCli() in a file of its own.',
  /** The user pressed Ctrl-D at `confirm()`, or at a question of Node's `readline/promises`. */
  questionUnanswered: 'The input ended before the question was answered',
};
