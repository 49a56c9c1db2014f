import type { Model } from "../contract/model.js";
import { type ContractNode, type FieldNode, fieldAt, flattenNodes } from "../contract/nodes.js";
import { readCursor } from "../cursor/cursor-text.js";
import { readPosition } from "../cursor/position.js";
import { forgedCursorError } from "../input/parse-cursor.js";
import { modelFor } from "../input/parse-input.js";
import { offsetOf } from "../input/parse-paging.js";
import type { ValidFilter, ValidInput } from "../input/valid-input.js";
import { orderedField, undeclaredField } from "../loose/untyped-field.js";
import { planFilter } from "./plan-filter.js";
import { planOrder } from "./plan-order.js";
import { planSearch } from "./plan-search.js";
import { planSeek, type Start } from "./plan-seek.js";
import { and, type Condition, type FacetQuery, type Order, type Query } from "./tree.js";
import { withoutField } from "./without-field.js";

/** What one input asks of a list. */
export interface Plan {
  readonly model: Model;
  readonly input: ValidInput;
  /** The roots of what goes into an item, unless it is hidden. A projection narrows them. */
  readonly returned: readonly ContractNode[];
  /** The filter and the search, without the paging. */
  readonly where: Condition;
  readonly orderBy: readonly Order[];
  readonly orderFields: readonly FieldNode[];
  readonly facets: readonly FacetQuery[];
  readonly page: Stretch;
}

/** Some consecutive rows of a plan's order. */
export interface Stretch {
  readonly limit: number;
  readonly offset: number;
  readonly start: Start | undefined;
  /** Whether to read what it takes to go on from these rows. */
  readonly withPositions: boolean;
}

export function planList(input: ValidInput, contract: Model, customPaths: readonly string[]): Plan {
  const model = modelFor(input, contract);
  const timeZone = input.timeZone ?? model.timeZone;
  const search = planSearch(input.search ?? "", model.roots);
  const whereOf = (filter: ValidFilter) =>
    and([planFilter(filter, { nodes: model.roots, path: "", timeZone, customPaths }), search]);
  const orders = planOrder(input.sort, model).map((order) => {
    const field = orderedField(fieldAt(model.nodes, order.path));
    return { field, order: Object.freeze({ ...order, path: field.path }) };
  });
  const orderBy = Object.freeze(orders.map(({ order }) => order));
  const orderFields = orders.map(({ field }) => field);
  return {
    model,
    input,
    returned: model.loose ? [undeclaredField(), ...model.roots] : model.roots,
    where: whereOf(input.filter),
    orderBy,
    orderFields,
    facets: (input.facets ?? []).map((path) =>
      Object.freeze({
        where: whereOf(withoutField(input.filter, path, model.roots)),
        path,
        limit: model.limits.facetValues,
      }),
    ),
    page: {
      limit: input.limit,
      offset: offsetOf(input),
      start: input.cursor === undefined ? undefined : startOf(input.cursor, orderFields),
      withPositions: model.pagination === "cursor",
    },
  };
}

export function planQuery(plan: Plan, { limit, offset, start, withPositions }: Stretch): Query {
  const returned = flattenNodes(plan.returned)
    .filter((node) => !node.hidden && (node.kind !== "one" || node.nullable))
    .map((node) => node.path);
  const exact = withPositions ? plan.orderBy.map((order) => order.path) : [];
  const seek = start && planSeek(plan.orderBy, start);
  return Object.freeze({
    select: Object.freeze([...new Set([...returned, ...exact])]),
    exact: Object.freeze(exact),
    where: seek ? and([plan.where, seek.where]) : plan.where,
    orderBy: seek?.orderBy ?? plan.orderBy,
    limit,
    offset,
  });
}

/** Parsing has shown the cursor to be whole. Only a forged one can still have wrong values. */
function startOf(text: string, fields: readonly FieldNode[]): Start {
  const cursor = readCursor(text);
  const position = cursor && readPosition(cursor.position, fields);
  if (cursor && position) return { seek: cursor.seek, position };
  throw forgedCursorError();
}
