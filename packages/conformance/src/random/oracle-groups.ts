import type { Entry } from "../world/world.js";
import type { ContractSpec } from "./contracts.js";
import type { GroupRequest } from "./inputs.js";
import { valuesAt } from "./oracle.js";
import { compare } from "./oracle-filter.js";
import { expectedFacetFor, expectedStats, fieldAt } from "./oracle-summaries.js";

// The groups that the documented rules give. It shares no code with Listwise.

export interface Bucket {
  readonly value: unknown;
  readonly end?: unknown;
}

interface Expected {
  readonly values: object[];
  readonly isTruncated: boolean;
  readonly isSplitTruncated: boolean;
}

/** `auto` may choose among many steps, so the buckets' bounds are taken as given. */
export function expectedGroups(
  rows: readonly Entry[],
  contract: ContractSpec,
  {
    path,
    every,
    split,
    stats,
    sort = "-count",
    limit = 100,
    buckets,
  }: GroupRequest & { buckets: readonly Bucket[] },
): Expected {
  const { type } = fieldAt(contract, path);
  const having = (some: readonly Entry[], at: string, holds: (value: unknown) => boolean) =>
    some.filter((row) => valuesAt(row, at).some(holds));
  const describe = (some: readonly Entry[]) => ({
    count: some.length,
    ...(stats && {
      stats: Object.fromEntries(stats.map((it) => [it, expectedStats(some, contract, it)])),
    }),
  });
  const legend = split ? expectedFacetFor(rows, contract, { path: split, limit: 10 }) : undefined;
  const toGroup = (shown: object, own: readonly Entry[]) => ({
    ...shown,
    ...describe(own),
    ...(split && {
      split: legend?.values.map((it) => ({
        ...it,
        ...describe(having(own, split, (value) => value === it.value)),
      })),
    }),
  });
  const isSplitTruncated = !!legend?.isTruncated;
  const { values } = expectedFacetFor(rows, contract, { path });

  if (every) {
    const isIn =
      ({ value: start, end }: Bucket) =>
      (value: unknown) =>
        value !== null &&
        compare(type, value, start) >= 0 &&
        (end === undefined || compare(type, value, end) < 0);
    const filled = buckets
      .filter(({ value }) => value !== null)
      .map((it) =>
        toGroup(
          { value: it.value, ...(it.end !== undefined && { end: it.end }) },
          having(rows, path, isIn(it)),
        ),
      );
    const nulls = values.some(({ value }) => value === null)
      ? [
          toGroup(
            { value: null },
            having(rows, path, (it) => it === null),
          ),
        ]
      : [];
    return { values: [...filled, ...nulls], isTruncated: false, isSplitTruncated };
  }

  const [, minus, by = "", stat] = /^(-?)(.*?)(?:\.(min|max|sum|avg))?$/.exec(sort) ?? [];
  const order = (of: typeof type, [a, b]: unknown[], sign: number) =>
    a === null || b === null ? Number(a === null) - Number(b === null) : compare(of, a, b) * sign;
  const ranked = values
    .map((shown) => {
      const own = having(rows, path, (value) => value === shown.value);
      const key = stat
        ? Object(expectedStats(own, contract, by))[stat]
        : by === "count"
          ? own.length
          : shown.value;
      return { shown, own, key };
    })
    .sort(
      (a, b) =>
        order(
          stat ? fieldAt(contract, by).type : by === "count" ? "int" : type,
          [a.key, b.key],
          minus ? -1 : 1,
        ) || order(type, [a.shown.value, b.shown.value], 1),
    );
  return {
    values: ranked.slice(0, limit).map(({ shown, own }) => toGroup(shown, own)),
    isTruncated: ranked.length > limit,
    isSplitTruncated,
  };
}
