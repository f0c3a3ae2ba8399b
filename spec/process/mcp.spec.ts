import { describe } from '@jest/globals';
import { transformSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CURRENT } from '../mcp/client.js';
import { describeEnding, describeServing } from '../mcp/every-build.js';
import { projectWith } from '../mcp/project.js';
import { fixture } from '../support/processes.js';

const source = readFileSync(fixture('mcp.js'), 'utf8');
const files = { 'mcp.mjs': source, 'mcp.cjs': transformSync(source, { format: 'cjs' }).code };

describe.each([
  ['mcp.mjs', 'server', 'old', undefined],
  ['mcp.cjs', 'server', 'new', { pin: CURRENT }],
  ['mcp.mjs', 'sdk', 'new', 'auto'],
  ['mcp.cjs', 'sdk', 'old', undefined],
])('%s, with the package %s and the %s client', (file, sdk, _, negotiation) => {
  const program = join(projectWith(files, sdk), file);
  describeServing(program, negotiation);
  describeEnding(program, negotiation);
});
