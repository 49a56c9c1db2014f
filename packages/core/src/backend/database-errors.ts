// Marked and not wrapped: a driver retries a transaction only for an error that it knows as its own.
const marked = new WeakSet<object>();

/** Marks a backend's error and rethrows it. Its message may hold SQL, which clients must not see. */
export function failInDatabase(error: unknown): never {
  if (error instanceof Error) marked.add(error);
  throw error;
}

export function isDatabaseError(error: unknown): boolean {
  return error instanceof Error && marked.has(error);
}
