import { sortGroups } from "../backend/compare-stats.js";
import { compareInOrder, compareValues } from "../backend/compare-values.js";
import { compileCondition } from "../backend/operator-table.js";
import { sortByRank } from "../backend/rank-places.js";
import type { Structure } from "../backend/source.js";
import type { Group, Grouping, GroupKey } from "../backend/summary.js";
import { and } from "../backend/tree.js";
import { type FieldNode, fieldAt, isMultiValued } from "../contract/nodes.js";
import { memoryOperators } from "./operators.js";
import { type Properties, readList } from "./properties.js";
import { takeStats } from "./take-stats.js";

/** One value of a field, and the row of the list or of a `many` that holds it. */
interface Occurrence {
  readonly value: unknown;
  readonly holder: unknown;
}

interface RowGroup extends Pick<Group, "keys"> {
  readonly rows: readonly unknown[];
}

type Context = Pick<Properties, "at"> & Pick<Structure, "nodes">;

/** Answers a summary query about the rows that meet its condition. */
export function summarize(
  rows: readonly unknown[],
  { keys, measures, order, limit }: Grouping,
  context: Context,
): Group[] {
  const byValue = order.by === "value" ? order.direction : "asc";
  let groups: RowGroup[] = [{ keys: [], rows: keys.length > 0 ? rows : rows.slice(0, limit) }];
  for (const key of keys)
    groups = groups.flatMap((it) => divide(it, { ...key, direction: byValue }, context));
  const all = groups.map(({ keys, rows }) => ({
    keys,
    count: rows.length,
    stats: measures.map((path) => takeStats(rows, context.at(path))),
  }));
  sortGroups(all, { order, measures }, context.nodes);
  if (keys[0]?.["~rank"]) sortByRank(all, keys[0], (group) => group.keys[0]);
  return all.slice(0, limit);
}

/** Makes a group for each value of a key, in the values' order. */
function divide(
  whole: RowGroup,
  { path, label, valueWhere, edges, direction }: GroupKey & { direction: "asc" | "desc" },
  context: Context,
): RowGroup[] {
  const field = fieldAt(context.nodes, path);
  const compare = (a: unknown, b: unknown) =>
    compareInOrder(edges ? "int" : field.type, [a, b], { direction, nulls: "last" });
  const counts = compileCondition(
    valueWhere ?? and([]),
    memoryOperators(ofOccurrences(field, context)),
  );
  // Equal values may be spelled differently, as 1.0 and 1 are, so they are found by sorting.
  const occurrences = whole.rows
    .flatMap((row, index) => findOccurrences(row, field, context).map((it) => ({ ...it, index })))
    .filter(counts)
    .map((it) =>
      edges && it.value !== null ? { ...it, value: findBucket(it.value, edges, field) } : it,
    )
    .sort((a, b) => compare(a.value, b.value));
  const groups: { value: unknown; label: unknown; indexes: Set<number> }[] = [];
  for (const { value, holder, index } of occurrences) {
    const own = label ? context.at(label).read(holder) : null;
    const last = groups.at(-1);
    if (last && compare(last.value, value) === 0) {
      last.indexes.add(index);
      if (compareInOrder("string", [own, last.label], { direction: "asc", nulls: "last" }) < 0)
        last.label = own;
    } else {
      groups.push({ value, label: own, indexes: new Set([index]) });
    }
  }
  return groups.map(({ indexes, ...key }) => ({
    keys: [...whole.keys, key],
    rows: [...indexes].map((index) => whole.rows[index]),
  }));
}

function findBucket(value: unknown, edges: readonly unknown[], { type }: FieldNode): number {
  let [low, high] = [0, edges.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareValues(type, value, edges[middle]) < 0) high = middle;
    else low = middle + 1;
  }
  return low;
}

function findOccurrences(row: unknown, field: FieldNode, { at }: Context): Occurrence[] {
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
function ofOccurrences(field: FieldNode, { at }: Context): Pick<Properties, "at"> {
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
