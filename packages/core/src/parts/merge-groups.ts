import { addStats, sortGroups } from "../backend/compare-stats.js";
import type { Group, Grouping } from "../backend/summary.js";
import type { Model } from "../contract/model.js";
import { fieldAt } from "../contract/nodes.js";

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
  return { keys: group.keys, count: group.count + other.count, stats };
}
