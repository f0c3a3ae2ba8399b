export { invoke, type InvokeConfig, type InvokeResult } from './invoke.js';
export { verify } from './verify.js';
