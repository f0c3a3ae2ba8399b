import { Command, option, positional, type Args } from 'argclass';
import {
  byteSize,
  date,
  defineKind,
  directory,
  duration,
  file,
  input,
  integerIn,
  json,
  numberIn,
  url,
} from 'argclass/kinds';
import type { InputFile, ValueKind } from 'argclass/kinds';
import { same } from './exact.js';

declare const limits: { '~standard': { validate(value: unknown): { value: { cpu: number } } } };

export const rgb = defineKind({
  name: 'rgb',
  convert: (word) => (word.startsWith('#') ? parseInt(word.slice(1), 16) : undefined),
  spell: (value) => `#${value.toString(16)}`,
});
export const later = defineKind({ name: 'variable', convert: async (word, { env }) => env[word] });
same<typeof rgb, ValueKind<number>>();
same<typeof later, ValueKind<string>>();

export class Kinds extends Command {
  static source = positional.custom(input());
  static port = option.custom(integerIn(1, 65535)).required();
  static ratios = option.custom(numberIn(0, 1)).list();
  static manifest = option.custom(file({ mustExist: true }));
  static out = option.custom(directory()).default('dist');
  static registry = option.custom(url());
  static timeout = option.custom(duration()).default(30_000);
  static quotas = option.custom(byteSize()).keyValue();
  static since = option.custom(date());
  static extra = option.custom(json());
  static limits = option.custom(json(limits));
  static tint = option.custom(rgb);
}
same<
  Args<typeof Kinds>,
  {
    source: InputFile;
    port: number;
    ratios: number[];
    manifest: string | undefined;
    out: string;
    registry: URL | undefined;
    timeout: number;
    quotas: Map<string, number>;
    since: Date | undefined;
    extra: unknown;
    limits: { cpu: number } | undefined;
    tint: number | undefined;
  }
>();

// @ts-expect-error -- a default is a value, not a word
option.custom(duration()).default('30s');
// @ts-expect-error -- both bounds are due
integerIn(1);
// @ts-expect-error -- the type comes from a schema, which checks it
json<{ cpu: number }>();
