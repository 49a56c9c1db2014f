import { type Group, sumCounts } from "../../backend/summary.js";
import { and, test } from "../../backend/tree.js";
import { isDateType } from "../../contract/field-types.js";
import { isMultiValued } from "../../contract/nodes.js";
import { dayLength } from "../../time/time-zone.js";
import { type BucketContext, type Buckets, planBuckets } from "./buckets.js";

// A few dates that lie decades from the rest, such as 1970 or 9999 for "none", would squeeze all others into one
// bucket. `auto` then fits its step to the rest, and leaves the strays to a wide bucket at either end.

/** Undefined unless nearly all rows are in up to three neighbouring buckets of a year or more. */
export async function planFinerBuckets(
  groups: readonly Group[],
  { edges, step }: Buckets,
  context: BucketContext,
): Promise<Buckets | undefined> {
  const { field, where } = context;
  const spansDecades = step.length >= 365 * dayLength;
  if (!isDateType(field.type) || isMultiValued(field) || !spansDecades) return undefined;
  const dated = groups.filter(({ keys }) => keys[0]?.value !== null);
  const indexOf = ({ keys }: Group) => Number(keys[0]?.value);
  const [fullest] = [...dated].sort((a, b) => b.count - a.count);
  // The two outer buckets hold earlier strays.
  const isInner = (index: number) => index > 0 && index < edges.length;
  const bulk = dated.filter(
    (it) => fullest && isInner(indexOf(it)) && Math.abs(indexOf(it) - indexOf(fullest)) <= 1,
  );
  const [kept, all] = [sumCounts(bulk), sumCounts(dated)];
  const strays = all - kept;
  if (strays === 0 || strays >= kept || strays > Math.max(2, all / 100)) return undefined;

  const indexes = bulk.map(indexOf);
  const own = edges.slice(Math.min(...indexes) - 1, Math.max(...indexes) + 1);
  const bounds = [own.slice(0, 1), own.slice(-1)]
    .flat()
    .map((value, at) => test({ kind: at ? "lt" : "gte", path: field.path, value }));
  const finer = await planBuckets("auto", { ...context, where: and([where, ...bounds]) });
  return finer.step.length < step.length ? finer : undefined;
}
