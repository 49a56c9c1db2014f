import { and, type Condition, or, test } from "../backend/tree.js";
import type { Order } from "../contract/order.js";
import type { Scalar } from "../contract/valid-filter.js";
import type { Cursor } from "../cursor/cursor-text.js";
import type { Position, PositionValue } from "../cursor/position.js";

/** Where a page starts. */
export interface Start extends Pick<Cursor, "seek" | "hasFewTies"> {
  readonly position: Position;
  /** The cursor's fingerprint of its sort and filter. */
  readonly binding?: string;
}

/** One field of the order, with the cursor's value for it. */
export interface SeekField extends Order {
  readonly value: Scalar | null;
  readonly storedAs?: string;
}

export function goesBackward(start: Start | undefined): boolean {
  return start?.seek.startsWith("<") ?? false;
}

export function toSeekFields(orderBy: readonly Order[], { position }: Start): SeekField[] {
  return orderBy.map(({ path, direction, nulls }, index) => ({
    path,
    direction,
    nulls,
    ...unpackValue(position[index] ?? null),
  }));
}

export function unpackValue(given: PositionValue): Pick<SeekField, "value" | "storedAs"> {
  return Array.isArray(given) ? { value: given[0], storedAs: given[1] } : { value: given };
}

export function isInclusive({ seek }: Start): boolean {
  return seek.endsWith("=");
}

/** How many leading fields can be compared as a tuple: same direction, and none but the first nullable. */
export function tupleLength(orderBy: readonly Order[]): number {
  const end = orderBy.findIndex(
    ({ direction, nulls }, index) => index > 0 && (nulls || direction !== orderBy[0]?.direction),
  );
  return end === -1 ? orderBy.length : end;
}

/** The rows that come after these values, and those that equal them if `inclusive`. */
export function beyond(steps: readonly SeekField[], inclusive: boolean): Condition {
  const [first, second] = steps;
  if (!first || !second) return spelledOut(steps, inclusive);
  // The bound on the first field is redundant, but tells an index where to begin.
  const condition = and([onward(first, true), spelledOut(steps, inclusive)]);
  if (first.nulls || tupleLength(steps) < steps.length) return condition;
  return Object.freeze({
    kind: "tuple",
    comparison: seekOperator(first, inclusive),
    // No field of these is nullable.
    fields: Object.freeze(
      steps.map(({ path, value }) => Object.freeze({ path, value: value as Scalar })),
    ),
    condition,
  });
}

function spelledOut([first, ...rest]: readonly SeekField[], inclusive: boolean): Condition {
  if (!first) return inclusive ? and([]) : or([]);
  if (rest.length === 0) return onward(first, inclusive);
  return or([onward(first, false), and([tiedWith(first), spelledOut(rest, inclusive)])]);
}

export function tiedWith({
  path,
  value,
  storedAs,
}: Pick<SeekField, "path" | "value" | "storedAs">): Condition {
  return test(
    value === null
      ? { kind: "isNull", path, inSeek: true }
      : { kind: "eq", path, value, inSeek: true, ...(storedAs && { storedAs }) },
  );
}

function onward(step: SeekField, inclusive: boolean): Condition {
  const { path, value, storedAs, nulls } = step;
  if (value === null && nulls === "first") {
    return inclusive ? and([]) : test({ kind: "notNull", path, inSeek: true });
  }
  if (value === null) return inclusive ? tiedWith(step) : or([]);
  const kind = seekOperator(step, inclusive);
  const further = test({ kind, path, value, inSeek: true, ...(storedAs && { storedAs }) });
  return nulls === "last" ? or([further, tiedWith({ path, value: null })]) : further;
}

function seekOperator({ direction }: Order, inclusive: boolean) {
  if (direction === "asc") return inclusive ? "gte" : "gt";
  return inclusive ? "lte" : "lt";
}
