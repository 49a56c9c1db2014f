import { boundedCache } from "../cache/bounded-cache.js";
import { remembered } from "../cache/remembered.js";
import type { Model } from "../contract/model.js";
import { type ContractNode, type FieldNode, fieldAt } from "../contract/nodes.js";
import { decodeCursor } from "../cursor/cursor-text.js";
import { readPosition } from "../cursor/position.js";
import { forgedCursorError } from "../input/parse-cursor.js";
import { modelFor } from "../input/parse-input.js";
import { offsetOf } from "../input/parse-paging.js";
import type { ValidFilter, ValidInput } from "../input/valid-input.js";
import { orderedField, undeclaredField } from "../loose/untyped-field.js";
import { planFilter } from "./plan-filter.js";
import { planOrder } from "./plan-order.js";
import { planSearch } from "./plan-search.js";
import { reversed, type Start } from "./plan-seek.js";
import { and, type Condition, type FacetQuery, type Order } from "./tree.js";
import { withoutField } from "./without-field.js";

/** What one input asks of a list. */
export interface Plan {
  readonly model: Model;
  readonly input: ValidInput;
  /** The roots of what goes into an item, unless it is hidden. A projection narrows them. */
  readonly returned: readonly ContractNode[];
  /** The filter and the search, without the paging. */
  readonly where: Condition;
  readonly order: Ordering;
  readonly facets: readonly FacetQuery[];
  readonly page: Stretch;
}

/** All that follows from a sort. */
interface Ordering {
  readonly forward: readonly Order[];
  readonly backward: readonly Order[];
  readonly fields: readonly FieldNode[];
  readonly paths: readonly string[];
  /** Those of the fields that are the key. */
  readonly keyFields: readonly FieldNode[];
}

/** Some consecutive rows of a plan's order. */
export interface Stretch {
  readonly limit: number;
  readonly offset: number;
  readonly start: Start | undefined;
  /** Whether to read what it takes to go on from these rows. */
  readonly withPositions: boolean;
}

const orderings = remembered((_: Model) => boundedCache<Ordering>());

export function planList(input: ValidInput, contract: Model, customPaths: readonly string[]): Plan {
  const model = modelFor(input, contract);
  const circumstances = { timeZone: input.timeZone ?? model.timeZone, customPaths };
  const search = input.search === undefined ? undefined : planSearch(input.search, model.roots);
  const whereOf = (filter: ValidFilter) => {
    const where = planFilter(filter, { children: model.roots, path: "" }, circumstances);
    return search ? and([where, search]) : where;
  };
  const order = orderings(model)(input.sort.join(), () => orderingOf(input.sort, model));
  return {
    model,
    input,
    returned: model.loose ? [undeclaredField(), ...model.roots] : model.roots,
    where: whereOf(input.filter),
    order,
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
      start: input.cursor === undefined ? undefined : startOf(input.cursor, order.fields),
      withPositions: model.pagination === "cursor",
    },
  };
}

function orderingOf(sort: readonly string[], model: Model): Ordering {
  const orders = planOrder(sort, model).map((order) => {
    const field = orderedField(fieldAt(model.nodes, order.path));
    return { field, order: Object.freeze({ ...order, path: field.path }) };
  });
  return {
    forward: Object.freeze(orders.map(({ order }) => order)),
    backward: Object.freeze(orders.map(({ order }) => reversed(order))),
    fields: orders.map(({ field }) => field),
    paths: Object.freeze(orders.map(({ field }) => field.path)),
    keyFields: model.key.map((name) => orderedField(fieldAt(model.nodes, name))),
  };
}

/** Parsing has shown the cursor to be whole. Only a forged one can still have wrong values. */
function startOf(text: string, fields: readonly FieldNode[]): Start {
  const { seek, binding, position: written, hasFewTies } = decodeCursor(text);
  const position = readPosition(written, fields);
  if (position) return { seek, binding, position, hasFewTies };
  throw forgedCursorError();
}
