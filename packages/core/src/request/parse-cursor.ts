import type { Model } from "../contract/model.js";
import { damagedCursor, startAgain } from "../cursor/cursor-errors.js";
import { readCursor } from "../cursor/cursor-text.js";
import type { PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import type { Issues } from "../input/issues.js";
import { narrowingKeys } from "../parts/input-parts.js";
import { cursorFingerprint } from "./cursor-binding.js";
import type { ValidInput } from "./valid-input.js";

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
  if (raw == null) return undefined;
  const refuse = (message: string) => issues.add("invalid_cursor", ["cursor"], message, raw);
  if (typeof raw !== "string") {
    return refuse(`"cursor" expects a page's nextCursor or prevCursor, not ${quote(raw)}.`);
  }
  if (raw.length > model.limits.cursorLength) {
    return refuse(`A cursor can have at most ${model.limits.cursorLength} characters.`);
  }
  const cursor = readCursor(raw);
  if (!cursor) return refuse(damagedCursor);
  if (!madeFor || cursor.binding === cursorFingerprint(madeFor, model)) return raw;
  // The sort or filter lost an invalid part, which explains the mismatch. That is already reported.
  if (issues.concern("filter", "sort", ...narrowingKeys)) return undefined;
  return refuse(`The cursor belongs to another sort, filter or search. ${startAgain}`);
}
