import { ListInputError } from "../contract/input-error.js";

// Clients of every release look for these words. See `isCursorRefusal`.
export const startAgain = "Start from the first page.";

export const damagedCursor: string = `The cursor is damaged or incomplete. ${startAgain}`;

/**
 * Whether a server has refused a request's cursor. Its issues say so, but they reach a tRPC client
 * only through an error formatter, so otherwise the message has to.
 */
export function isCursorRefusal(message: unknown, issues: unknown): boolean {
  const hasIssue =
    Array.isArray(issues) && issues.some((issue) => issue?.code === "invalid_cursor");
  return hasIssue || `${message}`.includes(startAgain);
}

/** What to throw for a cursor that parses but holds a value that no row could have given. */
export function invalidCursorError(): ListInputError {
  return new ListInputError([{ code: "invalid_cursor", path: ["cursor"], message: damagedCursor }]);
}
