import { expect, it } from '@jest/globals';
import { join } from 'node:path';
import { node, root } from '../support/processes.js';

it('has the public API of the checked-in reports', () => {
  expect(node([join(root, 'spec/api/report.js')])).toMatchObject({ stderr: '', exitCode: 0 });
});
