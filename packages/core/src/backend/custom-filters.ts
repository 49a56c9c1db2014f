import { assertKnownKeys, ListContractError } from "../contract/contract-error.js";
import type { Operator } from "../contract/operators.js";
import type { Operand } from "../contract/valid-filter.js";
import { PathMap } from "../data/path-map.js";
import { assertNotAggregates } from "./computed.js";
import type { Structure } from "./source.js";

/** A custom filter: it turns a value and an operator into a native condition. */
export type Predicate<TCondition> = (operand: Operand, operator: Operator) => TCondition;

/** Checks the `filters` of a source. Their fields have no stored value, so can only be filtered. */
export function bindFilters<TCondition>(
  filters: Readonly<Record<string, Predicate<TCondition>>> | undefined,
  { roots, key }: Structure,
): PathMap<Predicate<TCondition>> {
  const fields = roots.filter((node) => node.kind === "field");
  assertKnownKeys(
    filters,
    fields.map(({ name }) => name),
    '"filters"',
  );
  assertNotAggregates(fields, filters, "filters");
  const predicates = new PathMap(Object.entries(filters ?? {}));
  for (const { path, hidden, sortable, searchable } of fields) {
    if (!predicates.has(path)) continue;
    if (typeof predicates.get(path) !== "function") {
      throw new ListContractError(`The filter of "${path}" must be a function.`);
    }
    if (!hidden || sortable || searchable || key.includes(path)) {
      throw new ListContractError(
        `"${path}" has a filter of its own, so it must be hidden, ` +
          "and cannot be sortable, searchable or the key.",
      );
    }
  }
  return predicates;
}
