import { compileCondition } from "../backend/operator-table.js";
import { and, type FacetCount, type FacetQuery } from "../backend/tree.js";
import { type FieldNode, isMultiValued } from "../contract/nodes.js";
import { compareInOrder } from "./compare-values.js";
import { memoryOperators } from "./operators.js";
import { type Properties, readList } from "./properties.js";

/** One value of a field, and the row of the list or of a `many` that holds it. */
interface Occurrence {
  readonly value: unknown;
  readonly holder: unknown;
}

const ascending = { direction: "asc", nulls: "last" } as const;

/** Every value of a field with the number of rows that have it, in a facet's order. */
export function countValues(
  rows: readonly unknown[],
  { field, label, valueWhere }: FacetQuery & { field: FieldNode },
  properties: Properties,
): FacetCount[] {
  const compare = (a: unknown, b: unknown) => compareInOrder(field.type, [a, b], ascending);
  const counts = compileCondition(
    valueWhere ?? and([]),
    memoryOperators(ofOccurrences(field, properties)),
  );
  // Equal values may be spelled differently, as 1.0 and 1 are, so they are found by sorting.
  const occurrences = rows
    .flatMap((row, index) =>
      findOccurrences(row, field, properties).map((it) => ({ ...it, index })),
    )
    .filter(counts)
    .sort((a, b) => compare(a.value, b.value));
  const groups: { value: unknown; label: unknown; rows: Set<number> }[] = [];
  for (const { value, holder, index } of occurrences) {
    const own = label ? properties.at(label).read(holder) : null;
    const last = groups.at(-1);
    if (last && compare(last.value, value) === 0) {
      last.rows.add(index);
      if (compareInOrder("string", [own, last.label], ascending) < 0) last.label = own;
    } else {
      groups.push({ value, label: own, rows: new Set([index]) });
    }
  }
  return groups
    .map(({ rows, ...group }) => ({ ...group, count: rows.size }))
    .sort((a, b) => b.count - a.count);
}

function findOccurrences(row: unknown, field: FieldNode, { at }: Properties): Occurrence[] {
  const holders = (within: string | null): unknown[] =>
    within ? holders(at(within).within).flatMap((parent) => readList(at(within), parent)) : [row];
  const property = at(field.path);
  const found = holders(field.within).flatMap((holder) =>
    (field.array ? readList(property, holder) : [property.read(holder)]).map((value) => ({
      value,
      holder,
    })),
  );
  return isMultiValued(field) ? found.filter(({ value }) => value != null) : found;
}

/** The properties as they read from an occurrence, in which an array's field is one element. */
function ofOccurrences(field: FieldNode, { at }: Properties): Pick<Properties, "at"> {
  return {
    at: (path) => ({
      ...at(path),
      read(occurrence) {
        const { value, holder } = occurrence as Occurrence;
        return path === field.path ? value : at(path).read(holder);
      },
    }),
  };
}
