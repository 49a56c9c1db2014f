import { ListInputError, type ListIssue } from "@listwise/core";

/**
 * The issues behind a list procedure's `BAD_REQUEST`, and null for any other error.
 *
 * @example
 * const t = initTRPC.create({
 *   errorFormatter: ({ shape, error }) => ({
 *     ...shape,
 *     data: { ...shape.data, issues: listIssues(error) },
 *   }),
 * });
 */
export function listIssues(error: Error): readonly ListIssue[] | null {
  return error.cause instanceof ListInputError ? error.cause.issues : null;
}
