import type { ListIssue } from "@listwise/core";

const none: readonly ListIssue[] = [];

/** A `ListInputError` has them itself. tRPC and oRPC carry an app's own members in `data`. */
export function readServerIssues(error: unknown): readonly ListIssue[] {
  const { data, issues = data?.issues } = Object(error);
  return Array.isArray(issues) ? issues : none;
}
