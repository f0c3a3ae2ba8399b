const CODE = 'ARGCLASS_CANCELLED';

/** What a question rejects with if the person gives up. Any copy of argclass ends the run quietly for it. */
export function cancellation(message: string): Error {
  return Object.assign(new Error(message), { name: 'AbortError', code: CODE });
}

export function isCancellation(thrown: unknown): boolean {
  return (thrown as { code?: unknown } | null | undefined)?.code === CODE;
}
