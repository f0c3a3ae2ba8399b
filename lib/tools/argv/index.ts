export { toArgv, type ArgvValues } from './to-argv.js';
