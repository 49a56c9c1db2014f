import {
  type GroupKey,
  type GroupOrder,
  type SummaryQuery,
  summaryQuery,
} from "../../backend/summary.js";
import { type FieldNode, fieldAt, isMultiValued } from "../../contract/nodes.js";
import { readSortKey } from "../../contract/order.js";
import { settled } from "../../data/concurrency.js";
import type { PlannedRequest, SummaryReader } from "../part.js";
import { type Buckets, planBuckets } from "./buckets.js";
import type { GroupRequest } from "./options.js";

export interface PreparedGroups extends GroupRequest {
  readonly buckets?: Buckets;
}

export interface GroupValues {
  readonly groups: PreparedGroups[];
}

/** The queries for one field's groups. With a split, also for its most frequent values, and for each pair of values. */
export interface GroupQueries {
  readonly groups: SummaryQuery;
  readonly splits?: SummaryQuery;
  readonly pairs?: SummaryQuery;
}

export async function prepareGroups(
  { groups }: GroupValues,
  request: PlannedRequest,
  reader: SummaryReader,
): Promise<GroupValues> {
  const prepared = groups.map(async (asked) => {
    const field = fieldAt(request.model.nodes, asked.path);
    const every = asked.every ?? (field.type === "timestamp" ? "auto" : undefined);
    if (!every) return asked;
    return { ...asked, every, buckets: await planBuckets(every, { ...request, ...reader, field }) };
  });
  return { groups: await settled(prepared) };
}

export function planGroups(
  { groups }: GroupValues,
  request: PlannedRequest,
): Record<string, SummaryQuery> {
  const entries = groups.flatMap((asked) =>
    Object.entries(planQueries(asked, request)).map(([kind, query]) => [
      `${kind}.${asked.path}`,
      query,
    ]),
  );
  return Object.fromEntries(entries);
}

export function planQueries(asked: PreparedGroups, { model, where }: PlannedRequest): GroupQueries {
  const { path, buckets, stats = [], sort = "-count", limit = model.limits.groupValues } = asked;
  const key = buckets ? { path, edges: buckets.edges } : groupKey(fieldAt(model.nodes, path));
  const order = readOrder(buckets ? "value" : sort);
  const measures = [
    ...new Set([...stats, ...(typeof order.by === "object" ? [order.by.path] : [])]),
  ];
  // Null is one more bucket. One group more than a limit shows that they are cut short.
  const most = (buckets ? buckets.edges.length + 2 : limit) + 1;
  const groups = summaryQuery(where, { keys: [key], measures, order, limit: most });
  if (!asked.split) return { groups };

  const split = fieldAt(model.nodes, asked.split);
  const mostSplits = model.limits.splitValues + 1;
  const keys = isMultiValued(split) ? [groupKey(split), key] : [key, groupKey(split)];
  return {
    groups,
    splits: summaryQuery(where, { keys: [groupKey(split)], limit: mostSplits }),
    pairs: summaryQuery(where, { keys, measures: stats, limit: most * mostSplits }),
  };
}

function groupKey({ path, groupLabel }: FieldNode): GroupKey {
  return groupLabel ? { path, label: groupLabel } : { path };
}

function readOrder(sort: string): GroupOrder {
  const { path: name, direction } = readSortKey(sort);
  const stat = (["min", "max", "sum", "avg"] as const).find((it) => name.endsWith(`.${it}`));
  if (stat) return { by: { path: name.slice(0, -4), stat }, direction };
  return { by: name === "value" ? "value" : "count", direction };
}
