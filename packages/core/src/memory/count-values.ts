import type { Facet } from "../backend/tree.js";
import { type FieldNode, isMultiValued } from "../contract/nodes.js";
import { compareInOrder } from "./compare-values.js";
import { type Properties, readList } from "./properties.js";

/** Every value of a field with the number of rows that have it, in a facet's order. */
export function countValues(
  rows: readonly unknown[],
  field: FieldNode,
  properties: Properties,
): Facet<unknown>[] {
  const compare = (a: unknown, b: unknown) =>
    compareInOrder(field.type, [a, b], { direction: "asc", nulls: "last" });
  // Equal values may be spelled differently, as 1.0 and 1 are, so they are found by sorting.
  const occurrences = rows
    .flatMap((row, index) => readValues(row, field, properties).map((value) => ({ value, index })))
    .sort((a, b) => compare(a.value, b.value));
  const groups: { value: unknown; rows: Set<number> }[] = [];
  for (const { value, index } of occurrences) {
    const last = groups.at(-1);
    if (last && compare(last.value, value) === 0) last.rows.add(index);
    else groups.push({ value, rows: new Set([index]) });
  }
  return groups
    .map((group) => ({ value: group.value, count: group.rows.size }))
    .sort((a, b) => b.count - a.count);
}

function readValues(row: unknown, field: FieldNode, { at }: Properties): unknown[] {
  const holders = (within: string | null): unknown[] =>
    within ? holders(at(within).within).flatMap((parent) => readList(at(within), parent)) : [row];
  const property = at(field.path);
  const values = holders(field.within).flatMap((holder) =>
    field.array ? readList(property, holder) : [property.read(holder)],
  );
  return isMultiValued(field) ? values.filter((value) => value != null) : values;
}
