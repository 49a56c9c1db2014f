/** A reason not to start that the user can mend. It is printed without a stack trace. */
export class StartupError extends Error {}

/** The driver's own words, from under the wrappers that add only the query's text. */
export function rootCause(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const inner = error instanceof AggregateError ? error.errors[0] : error.cause;
  return inner ? rootCause(inner) : error.message;
}
