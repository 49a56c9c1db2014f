import { toSummarizer } from "../backend/adapter.js";
import type { CallBackend } from "../backend/connection.js";
import type { Backend } from "../backend/legacy.js";
import type { BackendTypes } from "../backend/source.js";
import type { Grouping, GroupKey } from "../backend/summary.js";
import type { PassQuery, PassResult } from "../backend/tuning.js";
import { isTooComplex } from "../contract/input-error.js";
import { settled } from "../data/concurrency.js";
import { ExpiringMap } from "../data/expiring-map.js";
import { memoize } from "../data/memoize.js";
import { toJson } from "../data/to-json.js";
import type { KeyFinder } from "./key-finder.js";

export interface PassContext {
  readonly backend: Backend<BackendTypes>;
  readonly call: CallBackend;
  readonly keyFinder: KeyFinder;
}

/** With this many combinations of values, a pass for each query is faster than a shared one. */
const mostCombinations = 100_000;

/** The fields of a source that have lately made too many combinations together. */
const unsharedFields = memoize((_backend: object) => new ExpiringMap<true>(600_000));

/** Answers summary queries in one pass over the rows. Undefined if they are better asked one by one. */
export async function readSharedPass(
  pass: PassQuery,
  { backend, call, keyFinder }: PassContext,
): Promise<PassResult | undefined> {
  const summarizer = toSummarizer(backend);
  if (!summarizer.readPass) return undefined;
  const unshared = unsharedFields(backend);
  const paths = pass.groupings.flatMap(({ keys }) => keys.map(({ path }) => path));
  const hasSeveral = findFamilies(pass.groupings.filter(({ keys }) => keys.length > 0)).length > 1;
  if (hasSeveral && paths.every((it) => unshared.get(it))) return undefined;

  const withRelation = async (key: GroupKey) => ({
    ...key,
    byKeyOf: await keyFinder.groupingRelation(key.path),
  });
  const groupings = await settled(
    pass.groupings.map(async (it) => ({ ...it, keys: await settled(it.keys.map(withRelation)) })),
  );
  // For one query, a pass gains only if it joins the groups in place of the rows.
  if (groupings.length === 1 && !groupings[0]?.keys.some((it) => it.byKeyOf)) return undefined;

  const query = Object.freeze({ where: pass.where, groupings });
  const result = await call(async (run) => summarizer.readPass?.(query, run)).catch((error) => {
    // Each query alone is smaller.
    if (!isTooComplex(error)) throw error;
    return undefined;
  });
  if (hasSeveral && result && result.combinations > mostCombinations) {
    for (const path of paths) unshared.set(path, true);
  }
  return result;
}

/** Puts each query of two keys together with those of either key, which can add up its groups at no cost. */
export function findFamilies(groupings: readonly Grouping[]): Grouping[][] {
  const families = new Map<Grouping, Grouping[]>();
  for (const own of groupings) {
    const hasKey = ({ keys }: Grouping) =>
      keys.length > 1 && keys.map(toJson).includes(toJson(own.keys[0]));
    const head = (own.keys.length === 1 && groupings.find(hasKey)) || own;
    families.set(head, [...(families.get(head) ?? []), own]);
  }
  return [...families.values()];
}
