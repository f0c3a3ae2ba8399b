import { describe } from '@jest/globals';
import { transformSync } from 'esbuild';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describeEnding, describeServing } from '../mcp/every-build.js';
import { fixture, folderWith, root } from '../support/processes.js';

const folder = folderWith({
  'mcp.cjs': transformSync(readFileSync(fixture('mcp.js'), 'utf8'), { format: 'cjs' }).code,
});
mkdirSync(join(folder, 'node_modules'));
symlinkSync(root, join(folder, 'node_modules/argclass'));

describe('the CommonJS build', () => describeServing(join(folder, 'mcp.cjs')));

describe.each([
  ['ES module', fixture('mcp.js')],
  ['CommonJS', join(folder, 'mcp.cjs')],
])('the %s build', (_, program) => describeEnding(program));
