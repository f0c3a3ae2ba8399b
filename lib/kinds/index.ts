export type { ValueKind } from '../declare/kinds.js';
