import type { Model } from "./model.js";
import type { FieldNode } from "./nodes.js";
import { fieldAt } from "./nodes.js";
import type { Order } from "./order.js";
import { readSortKey } from "./order.js";
import { rankField } from "./own-fields.js";

/** The part of a parsed input that decides the order. */
export interface SortedInput {
  readonly search?: string | undefined;
  readonly sort: readonly string[];
}

/** Whether the best matches come first. Parsing leaves the sort of such an input empty. */
export function isRanked({ search, sort }: SortedInput, { rank }: Model): boolean {
  return rank && !!search && sort.length === 0;
}

/** The sort that parsing gives an input that has none. */
export function findDefaultSort(search: unknown, model: Model): string[] {
  return model.rank && search ? [] : [...model.defaultSort];
}

/** An input's whole order, with the field of each step. */
export function planInputOrder(
  input: SortedInput,
  model: Model,
): { order: Order; field: FieldNode }[] {
  const withFields = (sort: readonly string[]) =>
    planOrder(sort, model).map((order) => ({ order, field: fieldAt(model.nodes, order.path) }));
  if (!isRanked(input, model)) return withFields(input.sort);
  const order: Order = { path: rankField.path, direction: "desc", nulls: undefined };
  return [{ order, field: rankField }, ...withFields(model.defaultSort)];
}

/** Ends the sort with the key, so that rows that tie cannot move between pages. */
export function planOrder(sort: readonly string[], model: Model): readonly Order[] {
  const requested = sort.map(readSortKey);
  // Following the last direction lets one index on (field, key) serve both ways.
  const direction = requested.at(-1)?.direction ?? "asc";
  const tieBreakers = model.key
    .filter((path) => !requested.some((order) => order.path === path))
    .map((path) => ({ path, direction }));
  return [...requested, ...tieBreakers].map(({ path, direction }) => ({
    path,
    direction,
    nulls: fieldAt(model.nodes, path).nulls,
  }));
}
