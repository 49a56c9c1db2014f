import { ListInputError } from "@listwise/core";
import type { Dialect } from "../dialects/dialect.js";

/** Gives `too_complex` if the database has refused a statement for its size, or else the error. */
export function explainLimit(error: unknown, { limitMessage }: Dialect): unknown {
  const driverError = rootCause(error);
  // Drizzle's own message holds the parameters, where a user may have typed these words.
  const reason = driverError instanceof Error && limitMessage?.exec(driverError.message)?.[0];
  if (!reason) return error;
  const message = `The request is too large for this database (${reason}). Use fewer conditions, values or search words.`;
  const refusal = new ListInputError([{ code: "too_complex", path: [], message }]);
  return Object.assign(refusal, { cause: error });
}

/** The driver's own error, which Drizzle wraps. */
export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause ? rootCause(error.cause) : error;
}
