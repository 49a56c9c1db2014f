// Marked and not wrapped: a driver retries a transaction only for an error that it knows as its own.
const marked = new WeakSet<object>();

/** Throws on an error that a backend has given. Its message may hold the text of a query. */
export function failInDatabase(error: unknown): never {
  if (error instanceof Error) marked.add(error);
  throw error;
}

export function isDatabaseError(error: unknown): boolean {
  return error instanceof Error && marked.has(error);
}
