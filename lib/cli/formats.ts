import { toJsonSchema, toManPage, toMarkdown, toSkill } from 'argclass/docs';
import type { Described } from './program.js';

/** Makes one thing that `argclass docs` can write. `old` is the text that the new one would replace. */
type Render = (program: Described, old?: string) => string;

const MAN_DATE = /^\.TH ".*" "(\d{4}-\d\d-\d\d)" /;

const toJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

export const FORMATS: Record<'markdown' | 'man' | 'json' | 'schema' | 'skill', Render> = {
  markdown: ({ description, messages }) => toMarkdown(description, { messages }),
  // A page keeps its date until it changes, or else it would be out of date every morning.
  man({ description, messages }, old = '') {
    const page = (date?: string): string => toManPage(description, { date, messages });
    return page(MAN_DATE.exec(old)?.[1]) === old ? old : page();
  },
  json: ({ description }) => toJson(description),
  schema: ({ description }) => toJson(toJsonSchema(description)),
  skill: ({ description, messages }) => toSkill(description, { messages }),
};
