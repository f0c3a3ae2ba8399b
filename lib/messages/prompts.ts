/** What prompts say. */
export const promptMessages = {
  /** The answer that turns a flag on. */
  promptYes: 'Yes',
  /** The answer that turns a flag off. */
  promptNo: 'No',
  /** The entry of a menu that leaves an optional argument without a value, and the answer when nothing is ticked. */
  promptNone: 'None',
  /** Stands under a question that has a default. */
  promptDefault: ({ value }: { value: string }): string => `Press Enter for ${value}.`,
  /** Stands under a question whose default is secret, or has no spelling. */
  promptUnshownDefault: 'Press Enter for the default.',
  /** Stands under a question that needs no answer. */
  promptOptional: 'Press Enter to skip.',
  /** Stands under a question for a list. */
  promptList: ({ separator }: { separator: string }): string => `Separate values with "${separator}".`,
  /** Stands under a question for a map. */
  promptPairs: ({ joint }: { joint: string }): string => `Write each entry as key${joint}value.`,
  /** Stands under a menu. */
  promptMenuKeys: 'Arrow keys move, and Enter chooses.',
  /** Stands under a menu of which several entries can be chosen. */
  promptChecklistKeys: 'Arrow keys move, Space ticks, and Enter confirms.',
  /** Stands under a numbered menu, which the variable `ACCESSIBLE` asks for. */
  promptTypeOne: 'Type a number or a name.',
  /** Stands under a numbered menu of which several entries can be chosen. */
  promptTypeSeveral: 'Type numbers or names, with commas between them.',
  /** Why an empty answer is refused. */
  promptNeedsAnswer: 'An answer is required',
  /** Why a word that is neither yes nor no is refused. */
  promptYesOrNo: ({ yes, no }: { yes: string; no: string }): string => `Answer ${yes} or ${no}`,
  /** `confirm()` was called with a stream that is no terminal, or else, if `isCi`, with the variable `CI` set. */
  confirmNeedsPerson: ({ question, isCi }: { question: string; isCi?: boolean }): string =>
    `Cannot ask "${question}" ${isCi ? 'while the variable CI is set' : 'without a terminal'}`,
  /** `confirm()` was called on a terminal that cannot redraw a menu. */
  confirmDumbTerminal: ({ question }: { question: string }): string =>
    `Cannot ask "${question}" while TERM is "dumb", unless ACCESSIBLE=1 is set too`,
  /** `confirm()` was called while a flag with `.stopsPrompts()` is on. */
  confirmStopped: ({ question, flag }: { question: string; flag: string }): string =>
    `Cannot ask "${question}" while ${flag} is on`,
  /** The user pressed Ctrl-D at a prompt, or the terminal was closed. */
  promptInputEnded: ({ name }: { name: string }): string => `The input ended before ${name} had an answer`,
};
