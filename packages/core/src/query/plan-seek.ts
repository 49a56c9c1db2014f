import type { Seek } from "../cursor/cursor-text.js";
import type { Position } from "../cursor/position.js";
import type { Scalar } from "../input/valid-input.js";
import { and, type Condition, nullTest, type Order, or, test } from "./tree.js";

/** Where a page starts. */
export interface Start {
  readonly seek: Seek;
  readonly position: Position;
}

/** One field of the order, with the value that the walk has reached in it. */
interface Step extends Order {
  readonly value: Scalar | null;
}

export function goesBackward(start: Start | undefined): boolean {
  return start?.seek.startsWith("<") ?? false;
}

/** The rows on one side of a position, in an order that puts the nearest first. */
export function planSeek(
  sort: readonly Order[],
  start: Start,
): { where: Condition; orderBy: readonly Order[] } {
  const orderBy = goesBackward(start) ? Object.freeze(sort.map(reversed)) : sort;
  const steps = orderBy.map((order, index) => ({ ...order, value: start.position[index] ?? null }));
  const branches = steps.map((step, index) =>
    and([...steps.slice(0, index).map(tiedWith), beyond(step)]),
  );
  if (start.seek.endsWith("=")) branches.push(and(steps.map(tiedWith)));
  // The branches imply this bound. Said apart from them, it tells an index where to begin.
  const bound = branches.length > 1 ? steps.slice(0, 1).map(tiedOrBeyond) : [];
  return { where: and([...bound, or(branches)]), orderBy };
}

function reversed({ path, direction, nulls }: Order): Order {
  return Object.freeze({
    path,
    direction: direction === "asc" ? "desc" : "asc",
    nulls: nulls && (nulls === "first" ? "last" : "first"),
  });
}

function tiedWith({ path, value }: Step): Condition {
  return value === null ? nullTest(path, true) : test({ kind: "eq", path, value });
}

function beyond(step: Step): Condition {
  if (step.value !== null) return onward(step, step.direction === "asc" ? "gt" : "lt", step.value);
  return step.nulls === "first" ? nullTest(step.path, false) : or([]);
}

function tiedOrBeyond(step: Step): Condition {
  if (step.value !== null)
    return onward(step, step.direction === "asc" ? "gte" : "lte", step.value);
  return step.nulls === "first" ? and([]) : nullTest(step.path, true);
}

function onward(
  { path, nulls }: Step,
  kind: "gt" | "gte" | "lt" | "lte",
  value: Scalar,
): Condition {
  const further = test({ kind, path, value });
  return nulls === "last" ? or([further, nullTest(path, true)]) : further;
}
