import { addStats, sortGroups } from "../backend/compare-stats.js";
import type { Group, Grouping } from "../backend/summary.js";
import { isEstimated } from "../backend/summary.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import { fieldAt, isMultiValued } from "../contract/nodes.js";

/** A database groups a value apart for each form that it is stored in, such as 12 and "12". */
export function mergeGroups(
  groups: readonly Group[],
  query: Pick<Grouping, "order" | "measures">,
  model: Model,
): Group[] {
  const merged = new Map<unknown, Group>();
  for (const group of groups) {
    const value = group.keys[0]?.value;
    const earlier = merged.get(value);
    merged.set(value, earlier ? addGroups(earlier, group, { ...query, model }) : group);
  }
  return merged.size < groups.length
    ? sortGroups([...merged.values()], query, model.nodes)
    : [...groups];
}

export function addGroups(
  group: Group,
  other: Group | undefined,
  { measures, model }: Pick<Grouping, "measures"> & { model: Model },
): Group {
  if (!other) return group;
  const stats = group.stats.map((own, at) =>
    addStats(own, other.stats[at], fieldAt(model.nodes, measures[at] ?? "").type),
  );
  const margin = (group["~margin"] ?? 0) + (other["~margin"] ?? 0);
  return { keys: group.keys, count: group.count + other.count, stats, "~margin": margin };
}

/** Whether groups come from a sample, which may have missed the rare values of their field. */
export function mayLackValues(groups: readonly Group[], field: FieldNode): boolean {
  const known = field.type === "boolean" ? [true, false] : field.values;
  const possible = known && [...known, ...(field.nulls && !isMultiValued(field) ? [null] : [])];
  const isWhole = possible?.every((value) => groups.some(({ keys }) => keys[0]?.value === value));
  return isEstimated(groups) && !isWhole;
}
