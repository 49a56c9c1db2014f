import { and, type Condition, conjuncts, type Query, test } from "../backend/tree.js";
import type { IndexUse } from "../backend/tuning.js";
import type { Order } from "../contract/order.js";
import { beyond, isInclusive, type Start, tiedWith, toSeekFields } from "./plan-seek.js";

/** Rows that lie side by side in an index. */
interface Range {
  /** Whether they are those where the first field of the order is null. */
  readonly isNull: boolean;
  readonly where: Condition;
}

/**
 * Cuts a query into those that an index can serve from its first row on, to be read one after
 * another until the page is full. There are at most three. The query has the order to read in, but
 * not yet the condition of its start.
 */
export function planRanges(query: Query, start: Start | undefined, index: IndexUse): Query[] {
  const first = query.orderBy[0];
  if (!first) return [query];
  const nullsInIndex =
    (first.direction === "asc") === (index.nulls === "lowest") ? "first" : "last";
  if (!start && (!first.nulls || first.nulls === nullsInIndex)) return [query];

  const { select, exact, limit, offset } = query;
  const orderBy = withinRange(query.orderBy);
  const values = {
    isNull: false,
    where: test({ kind: "notNull", path: first.path, inSeek: true }),
  };
  const nulls = { isNull: true, where: tiedWith({ path: first.path, value: null }) };
  const parts =
    first.nulls === "first" ? [nulls, values] : first.nulls ? [values, nulls] : [values];
  const ranges = start ? rangesFrom(start, { orderBy, index, parts }) : parts;
  return ranges
    .filter(({ isNull }) => !rulesOut(query.where, first.path, isNull))
    .map(({ where }) =>
      Object.freeze({ select, exact, where: and([query.where, where]), orderBy, limit, offset }),
    );
}

/** No range has both nulls and values in the first field, so their order need not be said. */
function withinRange(orderBy: readonly Order[]): readonly Order[] {
  return Object.freeze(
    orderBy.map((order, at) => (at > 0 ? order : Object.freeze({ ...order, nulls: undefined }))),
  );
}

/** The ranges after a cursor: the rest of its own part (the nulls or the values), then the next part. */
function rangesFrom(
  start: Start,
  { orderBy, index, parts }: { orderBy: readonly Order[]; index: IndexUse; parts: Range[] },
): Range[] {
  const steps = toSeekFields(orderBy, start);
  const isNull = start.position[0] === null;
  // Skipping a few tied rows is cheaper than one more query.
  const length = isNull ? 1 : start.hasFewTies ? steps.length : index.fieldsPerSeek;
  const [head, tail] = [steps.slice(0, length), steps.slice(length)];
  const isCut = isNull || tail.length > 0;
  const rest = isCut ? [and([...head.map(tiedWith), beyond(tail, isInclusive(start))])] : [];
  if (!isNull) rest.push(beyond(head, !isCut && isInclusive(start)));
  const after = parts.slice(parts.findIndex((part) => part.isNull === isNull) + 1);
  return [...rest.map((where) => ({ isNull, where })), ...after];
}

/** Whether a filter plainly leaves out the nulls of a field, or else its values. */
function rulesOut(where: Condition, path: string, isNull: boolean): boolean {
  return conjuncts(where).some(
    (part) => "path" in part && part.path === path && (part.kind === "isNull") !== isNull,
  );
}
