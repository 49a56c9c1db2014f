import type { Computed } from "../backend/computed.js";
import { and } from "../backend/tree.js";
import { isRanked, planInputOrder } from "../contract/full-order.js";
import type { Model } from "../contract/model.js";
import { modelFor } from "../contract/model.js";
import { type ContractNode, type FieldNode, fieldAt } from "../contract/nodes.js";
import { type Order, reversed } from "../contract/order.js";
import { orderedField, undeclaredField } from "../contract/untyped-field.js";
import type { ValidFilter } from "../contract/valid-filter.js";
import { invalidCursorError } from "../cursor/cursor-errors.js";
import { decodeCursor } from "../cursor/cursor-text.js";
import { readPosition } from "../cursor/position.js";
import { getOffset } from "../input/parse-paging.js";
import { type NarrowingValues, narrowingKeys } from "../parts/input-parts.js";
import type { NarrowingPart, PlannedRequest } from "../parts/part.js";
import { planRank } from "../parts/search/rank.js";
import { narrowingParts } from "../parts/server-parts.js";
import { planAggregates } from "../query/plan-aggregates.js";
import { planFilter } from "../query/plan-filter.js";
import type { Start } from "../query/plan-seek.js";
import type { ValidInput } from "./valid-input.js";

/** A validated request, resolved into conditions, an order and a page window. */
export interface Plan extends PlannedRequest {
  readonly input: ValidInput;
  /** The top-level fields and relations of an item, hidden ones included. A projection narrows them. */
  readonly returned: readonly ContractNode[];
  /** The scope that a source's own search has given. */
  readonly searchScope?: unknown;
  /** The list's aggregates, and the rank of a ranked search. */
  readonly computed: readonly Computed[];
  readonly order: Ordering;
  readonly page: PageWindow;
}

/** A sort with the key appended, in both directions. */
interface Ordering {
  readonly forward: readonly Order[];
  readonly backward: readonly Order[];
  readonly fields: readonly FieldNode[];
  readonly paths: readonly string[];
  /** The fields of the list's key. */
  readonly keyFields: readonly FieldNode[];
}

/** Some consecutive rows of a plan's order. */
export interface PageWindow {
  readonly limit: number;
  readonly offset: number;
  readonly start: Start | undefined;
  /** Whether to read the sorted values that a cursor needs. */
  readonly withPositions: boolean;
}

interface PlanOptions {
  /** The instant of `now` and `today`. */
  readonly now?: number;
  // What a source does in its own way.
  readonly customPaths?: readonly string[];
  readonly skippedParts?: readonly (keyof NarrowingValues)[];
}

export function planList(
  input: ValidInput,
  contract: Model,
  { now, customPaths = [], skippedParts = [] }: PlanOptions = {},
): Plan {
  const model = modelFor(input, contract);
  const timeZone = input.timeZone ?? model.timeZone;
  const context = { now, timeZone, weekStart: model.weekStart, customPaths };
  const narrowing = narrowingKeys.flatMap((key) => {
    const part: NarrowingPart<unknown> = narrowingParts[key];
    return input[key] === undefined || skippedParts.includes(key)
      ? []
      : part.plan(input[key], model);
  });
  const planAlone = (filter: ValidFilter) =>
    planFilter(filter, { children: model.roots, path: "" }, context);
  const filterWhere = planAlone(input.filter);
  const aggregates = planAggregates(contract, context);
  const order = planOrdering(input, model);
  return {
    model,
    input,
    returned: model.loose ? [undeclaredField(), ...model.roots] : model.roots,
    where: and([filterWhere, ...narrowing]),
    filterWhere,
    timeZone,
    computed: isRanked(input, model)
      ? [...aggregates, planRank(input.search ?? "", model)]
      : aggregates,
    order,
    planWhere: (filter) => and([planAlone(filter), ...narrowing]),
    page: {
      limit: input.limit,
      offset: getOffset(input),
      start: input.cursor === undefined ? undefined : readStart(input.cursor, order.fields),
      withPositions: model.pagination === "cursor",
    },
  };
}

function planOrdering(input: ValidInput, model: Model): Ordering {
  const orders = planInputOrder(input, model).map(
    ({ field: sorted, order: { direction, nulls } }) => {
      const field = orderedField(sorted);
      return { field, order: Object.freeze({ path: field.path, direction, nulls }) };
    },
  );
  return {
    forward: Object.freeze(orders.map(({ order }) => order)),
    backward: Object.freeze(orders.map(({ order }) => reversed(order))),
    fields: orders.map(({ field }) => field),
    paths: Object.freeze(orders.map(({ field }) => field.path)),
    keyFields: model.key.map((name) => orderedField(fieldAt(model.nodes, name))),
  };
}

/** Parsing has verified the cursor's checksum, so only a forged cursor can hold wrong values. */
function readStart(text: string, fields: readonly FieldNode[]): Start {
  const { seek, binding, position: written, hasFewTies } = decodeCursor(text);
  const position = readPosition(written, fields);
  if (position) return { seek, binding, position, hasFewTies };
  throw invalidCursorError();
}
