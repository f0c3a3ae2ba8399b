export { describeCli } from './describe-cli.js';
export { diffCli } from './diff.js';
export { toJsonSchema } from './json-schema.js';
export { toManPage, type ManPageOptions } from './man-page.js';
export { toMarkdown } from './markdown.js';
export { toSkill } from './skill.js';

export type {
  ArgumentDescription,
  CommandDetails,
  CommandSummary,
  RuleDescription,
  SwitchDescription,
  SyntaxDescription,
} from '../../print/describe/description.js';
export type { Change } from './change.js';
export type { CliDescription, CommandDescription } from './format.js';
