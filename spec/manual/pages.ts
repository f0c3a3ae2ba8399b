import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from '../support/processes.js';

const docs = readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));

/** The README and the pages of docs/, each with its Markdown tokens by type. */
export const pages = ['README.md', ...docs.map((name) => `docs/${name}`)].map((path) => {
  const text = readFileSync(join(root, path), 'utf8');
  const tokens = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return { path, text, all: (type) => tokens.filter((token) => token.type === type) };
});

export const page = (path) => pages.find((found) => found.path === path);

/** The file that a block of code stands for, which its first comment names. */
export const fileNameOf = (code) => /^(?:#!.*\n)?\/\/ (\S+\.\w+)\n/.exec(code)?.[1];
