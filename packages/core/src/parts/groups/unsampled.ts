import type { Group, GroupKey, SummaryQuery } from "../../backend/summary.js";
import { isEstimated } from "../../backend/summary.js";
import type { Condition } from "../../backend/tree.js";
import { and, nullTest, or, test } from "../../backend/tree.js";
import { isTooComplex } from "../../contract/input-error.js";
import type { Scalar } from "../../contract/valid-filter.js";
import type { SummaryReader } from "../part.js";
import type { BucketContext } from "./buckets.js";

// An empty bucket is returned with a count of zero. One that is only empty in a sample may have rows, so it is counted exactly.

/** Adds the buckets that a sample has missed. `withStrays` also asks for those beyond the edges. */
export async function withUnsampledBuckets(
  groups: readonly Group[],
  { query, withStrays }: { query: SummaryQuery; withStrays: boolean },
  { field, ask }: Pick<BucketContext, "field" | "ask">,
): Promise<readonly Group[]> {
  const [key] = query.keys;
  if (!key?.edges || !isEstimated(groups)) return groups;
  const seen = new Set(groups.map(({ keys }) => keys[0]?.value));
  const all = Array.from({ length: key.edges.length + 1 }, (_, at) => at);
  const missed = [...(withStrays ? all : all.slice(1, -1)), ...(field.nulls ? [null] : [])].filter(
    (it) => !seen.has(it),
  );
  if (missed.length === 0) return groups;
  const counted = await askWithin(query, planInBuckets(missed, key), ask);
  return [...groups, ...counted.filter(({ keys }) => !seen.has(keys[0]?.value))];
}

/** The same query for some of its rows, or for all if the database finds that condition too long. */
export function askWithin(
  query: SummaryQuery,
  narrowing: Condition,
  ask: SummaryReader["ask"],
): Promise<readonly Group[]> {
  return ask({ ...query, where: and([query.where, narrowing]) }).catch((error) =>
    isTooComplex(error) ? ask(query) : Promise.reject(error),
  );
}

/** The rows in some buckets, which ascend. Neighbours make one range. */
export function planInBuckets(
  buckets: readonly (number | null)[],
  { path, edges = [] }: GroupKey,
): Condition {
  const numbers = buckets.filter((it) => it !== null);
  const firsts = numbers.filter((it, at) => numbers[at - 1] !== it - 1);
  const lasts = numbers.filter((it, at) => numbers[at + 1] !== it + 1);
  const bound = (kind: "gte" | "lt", value: Scalar | undefined) =>
    value === undefined ? [] : [test({ kind, path, value })];
  const ranges = firsts.map((first, at) =>
    and([...bound("gte", edges[first - 1]), ...bound("lt", edges[Number(lasts[at])])]),
  );
  return or([...ranges, ...(buckets.includes(null) ? [nullTest(path, true)] : [])]);
}
