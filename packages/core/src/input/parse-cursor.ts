import type { Model } from "../contract/model.js";
import { bindingOf } from "../cursor/binding.js";
import { readCursor } from "../cursor/cursor-text.js";
import { ListInputError } from "./input-error.js";
import { type Issues, quote } from "./issues.js";
import type { PlainObject } from "./plain-object.js";
import type { ValidInput } from "./valid-input.js";

// Clients of every release look for these words. See `isCursorRefusal`.
const startAgain = "Start from the first page.";
const damagedCursor = `The cursor is damaged or incomplete. ${startAgain}`;

/**
 * Whether a server has refused a request's cursor. Its issues say so, but they reach a tRPC client
 * only through an error formatter, so otherwise the message has to.
 */
export function isCursorRefusal(message: unknown, issues: unknown): boolean {
  if (Array.isArray(issues) && issues.some((issue) => issue?.code === "invalid_cursor"))
    return true;
  return `${message}`.includes(startAgain);
}

/** For a cursor that parses, but whose values turn out to be wrong. */
export function forgedCursorError(): ListInputError {
  return new ListInputError([{ code: "invalid_cursor", path: ["cursor"], message: damagedCursor }]);
}

interface CursorContext {
  readonly model: Model;
  readonly issues: Issues;
  /** The input that the cursor must have been made for. Without it, any whole cursor passes. */
  readonly madeFor: ValidInput | undefined;
}

export function parseCursor(
  { cursor: raw, direction }: PlainObject,
  { model, issues, madeFor }: CursorContext,
): string | undefined {
  if (direction !== undefined && direction !== "forward" && direction !== "backward") {
    const message = `"direction" expects "forward" or "backward", not ${quote(direction)}.`;
    issues.add("invalid_paging", ["direction"], message, direction);
  }
  if (raw === undefined || raw === null) return undefined;
  const refuse = (message: string) => issues.add("invalid_cursor", ["cursor"], message, raw);
  if (typeof raw !== "string") {
    return refuse(`"cursor" expects a page's nextCursor or prevCursor, not ${quote(raw)}.`);
  }
  if (raw.length > model.limits.cursorLength) {
    return refuse(`A cursor can have at most ${model.limits.cursorLength} characters.`);
  }
  const cursor = readCursor(raw);
  if (!cursor) return refuse(damagedCursor);
  if (!madeFor || cursor.binding === bindingOf(madeFor, model)) return raw;
  // What is left of a faulty sort or filter no longer fits, through no fault of the cursor's.
  if (issues.concern("filter", "search", "sort")) return undefined;
  return refuse(`The cursor belongs to another sort, filter or search. ${startAgain}`);
}
