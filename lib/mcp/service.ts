import type { Readable, Writable } from 'node:stream';
import type { InputSchema } from './inputs.js';
import type { ToolResult } from './result.js';

/** A tool, as every revision of the protocol lists it. */
export type Listing = {
  name: string;
  title: string;
  description: string;
  inputSchema: InputSchema;
  annotations: { readOnlyHint: boolean };
};

/** The parameters of `tools/call`. */
export interface Call {
  readonly name: string;
  readonly arguments?: Readonly<Record<string, unknown>> | undefined;
  readonly _meta?: { readonly progressToken?: string | number | undefined } | undefined;
}

/** Sends a notification about a call that is under way. It resolves once the output has room again. */
export type Notify = (notification: {
  method: 'notifications/progress';
  params: { progressToken: string | number; progress: number; message: string };
}) => Promise<void>;

/** What the server offers, whichever SDK speaks for it. */
export interface Service {
  readonly identity: { name: string; version: string };
  readonly options: { capabilities: { tools: Record<string, never> }; instructions?: string };
  list(): Promise<{ tools: Listing[] }>;
  call(call: Call, signal: AbortSignal, notify: Notify): Promise<ToolResult>;
  /** Hears of input that is not the protocol. */
  onFault(error: Error): void;
  /** Hears of a client that asks for a revision which only the current SDK has. */
  onNewerClient(): void;
  /** Hears that the SDK has hung up. */
  onClose(): void;
}

/** Starts to answer on these streams. Closing aborts the signal of each open call, and the end of the input does not. */
export type Connect = (service: Service, input: Readable, output: Writable) => Promise<{ close(): Promise<void> }>;
