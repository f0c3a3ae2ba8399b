import { fixture } from '../support/processes.js';
import { describeServing } from './every-build.js';

// spec/process/mcp.spec.ts has the CommonJS build, and how a server ends.
describeServing(fixture('mcp.js'));
