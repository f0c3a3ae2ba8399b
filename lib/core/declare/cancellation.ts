const CODE = 'ARGCLASS_CANCELLED';

/** The error of a question that the person has cancelled. Any copy of argclass ends the run quietly for it. */
export function cancellation(message: string): Error {
  return Object.assign(new Error(message), { name: 'AbortError', code: CODE });
}

export function isCancellation(thrown: unknown): boolean {
  return (thrown as { code?: unknown } | null | undefined)?.code === CODE;
}
