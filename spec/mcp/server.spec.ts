import { fixture } from '../support/processes.js';
import { CURRENT } from './client.js';
import { describeServing } from './every-build.js';

// spec/process/mcp.spec.ts has the CommonJS build, the earlier revisions, and how a server ends.
describeServing(fixture('mcp.js'), { pin: CURRENT });
