import { ListDataError } from "@listwise/core";
import { tooLargeError } from "@listwise/core/internal/storage";
import type { BoundTables } from "../binding/bound.js";
import { isJson } from "../values/stored.js";

/** Gives an error of ours if the database has refused a statement's size or a stored value, or else the error. */
export function explainError(error: unknown, { dialect, fields }: BoundTables): unknown {
  const driverError = rootCause(error);
  if (!(driverError instanceof Error)) return error;
  // Drizzle's own message holds the parameters, where a user may have typed these words.
  const reason = dialect.limitMessage?.exec(driverError.message)?.[0];
  if (reason) return tooLargeError(reason, error);

  const summed = [...fields.values()].flatMap(({ node }) =>
    node.type === "bigint" && node.within ? node.path : [],
  );
  // SQLite's message, when an aggregate adds up bigints.
  if (/\binteger overflow\b/.test(driverError.message) && summed.length > 0) {
    const problem = "a sum of its values passes 64 bits. Declare the field as decimal().";
    return Object.assign(new ListDataError(summed.join(", "), problem), { cause: error });
  }
  const problem = dialect.json.explainUnreadable?.(driverError);
  if (!problem) return error;
  const inJson = [...fields.values()].filter(
    ({ stored, node }) => stored.isInJson || (node.array && isJson(stored)),
  );
  const paths = inJson.map(({ node }) => node.path).join(", ");
  return paths ? Object.assign(new ListDataError(paths, problem), { cause: error }) : error;
}

/** The driver's own error, which Drizzle wraps. */
export function rootCause(error: unknown): unknown {
  return error instanceof Error && error.cause ? rootCause(error.cause) : error;
}
