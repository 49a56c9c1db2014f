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
  // @ts-expect-error It has no stats.
  useListSummary(list, { stats: ["name"] });
  // @ts-expect-error No such status.
  useListSummary(list, { facets: ["id"], filter: { status: "gone" } });
  // @ts-expect-error It is no facet.
  useFacetValues(list, "name");
}
