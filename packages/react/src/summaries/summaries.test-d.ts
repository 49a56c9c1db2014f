import { useFacetValues, useListQuery, useListSummary } from "@listwise/react";
import { expectTypeOf } from "vitest";
import { summedList, trpc } from "../app.fixture.js";

export function useSummaryTypes() {
  const list = useListQuery(trpc.summed, summedList);
  expectTypeOf(useListSummary(list, { stats: ["id"] }).stats.id?.sum).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(useFacetValues(list, "status").values?.[0]?.value).toEqualTypeOf<
    "active" | "blocked" | undefined
  >();
  expectTypeOf(useFacetValues(list, "id").values?.[0]?.label).toEqualTypeOf<
    string | null | undefined
  >();
  const chart = useListSummary(list, { groups: [{ path: "createdAt", split: "views" }] });
  expectTypeOf(chart.groups.createdAt?.[0]?.split[0]?.value).toEqualTypeOf<bigint | undefined>();
  const { groups } = useListQuery(trpc.summed, summedList, { groups: ["views"], debounceMs: 0 });
  expectTypeOf(groups).toEqualTypeOf<{ views?: { value: bigint; count: number }[] }>();
  // @ts-expect-error It cannot be grouped.
  useListQuery(trpc.summed, summedList, { groups: ["name"] });
  // @ts-expect-error A timestamp takes no width.
  useListSummary(list, { groups: [{ path: "createdAt", every: 10 }] });
  // @ts-expect-error It has no stats.
  useListSummary(list, { stats: ["name"] });
  // @ts-expect-error No such status.
  useListSummary(list, { facets: ["id"], filter: { status: "gone" } });
  // @ts-expect-error It is no facet.
  useFacetValues(list, "name");
}
