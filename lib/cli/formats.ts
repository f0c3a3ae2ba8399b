import { toJsonSchema, toManPage, toMarkdown } from 'argclass/docs';
import type { Described } from './program.js';

/** One thing that `argclass docs` can write. */
interface Format {
  /** `old` is the text that the new one would replace. */
  render(program: Described, old?: string): string;
  /** Whether a text is laid out as this format's are, and so is nobody's own work. */
  isOwn(text: string): boolean;
}

const MAN_HEAD = /^\.TH ".*" "(\d{4}-\d\d-\d\d)" ".*"\n\.nh\n\.ad l\n/;
/** A title, perhaps a description, the usage line, and then the first bold heading. */
const MARKDOWN_HEAD = /^# .*\n(?:(?!#|```).*\n)+`{3,}text\n(?:(?!```).*\n)+`{3,}\n(?:\n\*\*.+\*\*\n|$)/;

const toJson = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

function hasKeys(text: string, ...keys: string[]): boolean {
  try {
    const data = JSON.parse(text) as object;
    return keys.every((key) => key in data);
  } catch {
    return false;
  }
}

export const FORMATS: Record<'markdown' | 'man' | 'json' | 'schema', Format> = {
  markdown: {
    render: ({ description, messages }) => toMarkdown(description, { messages }),
    isOwn: (text) => MARKDOWN_HEAD.test(text),
  },
  man: {
    // A page keeps its date until it changes, or else it would be out of date every morning.
    render({ description, messages }, old = '') {
      const page = (date?: string): string => toManPage(description, { date, messages });
      return page(MAN_HEAD.exec(old)?.[1]) === old ? old : page();
    },
    isOwn: (text) => MAN_HEAD.test(text),
  },
  json: {
    render: ({ description }) => toJson(description),
    isOwn: (text) => hasKeys(text, 'formatVersion', 'syntax', 'command'),
  },
  schema: {
    render: ({ description }) => toJson(toJsonSchema(description)),
    isOwn: (text) => hasKeys(text, '$schema', 'properties', 'patternProperties', 'additionalProperties'),
  },
};
