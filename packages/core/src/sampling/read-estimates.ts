import { sampleParts } from "../backend/sampling.js";
import type { Group, Grouping } from "../backend/summary.js";
import type { Model } from "../contract/model.js";
import { fieldAt, isMultiValued } from "../contract/nodes.js";
import { partField } from "../contract/own-fields.js";
import type { SampleReader } from "./estimator.js";
import { estimateGroups } from "./margins.js";

/** If even the largest group has fewer hits, the values are too many for a sample to tell which are frequent. */
const leastTopHits = 20;

/** Whether a sample can answer a query. Stats are always exact, and a sample cannot find the rarest values. */
export function canEstimate(
  { keys, measures, order, "~exact": isExact }: Grouping,
  { nodes }: Model,
): boolean {
  const hasSeveral = keys.some(({ path }) => isMultiValued(fieldAt(nodes, path)));
  // A condition on rows could not find those of an empty bucket or pair again.
  const hasCells = keys.length > 1 || keys.some(({ edges }) => edges);
  const isRarestFirst = order.by === "count" && order.direction === "asc";
  return !isExact && measures.length === 0 && !isRarestFirst && !(hasSeveral && hasCells);
}

/** Undefined if the sample has too few hits. `read` answers several groupings of the sample's rows. */
export async function readEstimates(
  grouping: Grouping,
  { shape, readTotal, offerParts, countsRowsOnce }: SampleReader & { countsRowsOnce: boolean },
  read: (groupings: readonly Grouping[]) => Promise<readonly (readonly Group[])[]>,
): Promise<Group[] | undefined> {
  const { keys, limit = 1 } = grouping;
  const divided: Grouping = {
    keys: [...keys, { path: partField.path }],
    measures: [],
    order: { by: "count", direction: "desc" },
    limit: limit * sampleParts,
  };
  const [groups = [], byPart = []] = await read([grouping, divided]);
  if (countsRowsOnce && byPart.length < limit * sampleParts) offerParts(byPart);
  if (!groups.some((it) => it.count >= leastTopHits)) return undefined;
  const { count } = await readTotal();
  return estimateGroups({ groups, byPart, hits: count / shape.weight, shape }, grouping);
}
