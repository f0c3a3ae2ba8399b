// The help and the common errors of this program in Japanese. The translation is a language model's, and no native speaker
// has checked it. Whatever is left out stays English.
import type { Messages } from 'argclass/messages';

const because = (reason?: string): string => (reason ? `: ${reason}` : '');

export default {
  allOf: ({ items }) => items.join(' と '),
  anyOf: ({ items }) => items.join('、'),
  errorLabel: 'エラー:',

  usageLabel: '使い方:',
  requiredTitle: '必須の引数',
  optionalTitle: '省略できる引数',
  integerPlaceholder: '整数',
  helpOption: 'このヘルプを表示します',
  withNotes: ({ text, notes }) => `${text}（${notes.join('、')}）`,
  choicesNote: ({ choices }) => `選択肢: ${choices.join('、')}`,
  defaultNote: ({ value }) => `既定値: ${value}`,

  unrecognizedArguments: ({ words, more }) => `${words.join('、')}${more ? ` ほか ${more} 個` : ''} は不明な引数です`,
  invalidValue: ({ subject, value = '', reason }) => `${subject} の値 ${value} は正しくありません${because(reason)}`,
  missingValue: ({ subject, reason }) => `${subject} の値がありません${because(reason)}`,
  missingPositional: ({ name }) => `${name} を指定してください`,
  expectedInteger: '整数を指定してください',
  expectedChoice: ({ choices }) => `${choices} のいずれかを指定してください`,
  didYouMean: ({ names }) => `${names} の間違いではありませんか。`,
  seeHelp: ({ command }) => `使い方は "${command}" で確認できます。`,
} satisfies Partial<Messages>;
