import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { folderWith, node, root } from '../support/processes.js';

const CASES = [
  ['core/parse/x.ts', "import '../../host/host.js';", false],
  ['core/model/x.ts', "export type { Slot } from '../parse/frame.js';", false],
  ['core/parse/x.ts', 'export const words = process.argv;', false],
  ['print/help/x.ts', "await import('../../features/config/index.js');", false],
  ['features/config/x.ts', "import '../json/index.js';", false],
  ['features/config/x.ts', "export type Run = import('../../run/run.js').Run;", false],
  ['run/x.ts', "await import('../features/json/index.js');", false],
  ['run/features.ts', "await import('../features/json/index.js');", true],
  ['run/x.ts', "import '../features/feature.js';", true],
  ['features/config/x.ts', "import '../../print/print-context.js';", true],
];

it('lets ESLint refuse each import that runs the wrong way', () => {
  const script = `import { createRequire } from 'node:module';
    const { ESLint } = createRequire(${JSON.stringify(join(root, 'package.json'))})('eslint');
    const eslint = new ESLint();
    for (const [path, text] of ${JSON.stringify(CASES)}) {
      const [{ errorCount }] = await eslint.lintText(text, { filePath: 'lib/' + path });
      console.log(path, text, !errorCount);
    }`;
  const { stdout } = node([join(folderWith({ 'lint.mjs': script }), 'lint.mjs')], { cwd: root });
  expect(stdout.trim().split('\n')).toEqual(CASES.map((row) => row.join(' ')));
});
