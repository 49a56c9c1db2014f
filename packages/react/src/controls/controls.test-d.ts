import {
  getChoiceFilter,
  getColumnSort,
  useListState,
  useRangeFilter,
  useTextFilter,
} from "@listwise/react";
import type { ComponentProps } from "react";
import { expectTypeOf } from "vitest";
import { anythingList } from "../app.fixture.js";
import { productList } from "./shop.fixture.js";

export function useTypes() {
  const list = useListState(productList);
  expectTypeOf(useTextFilter(list, "name").inputProps).toExtend<ComponentProps<"input">>();
  expectTypeOf(getColumnSort(list, "name").toggle).toExtend<ComponentProps<"button">["onClick"]>();
  expectTypeOf(useRangeFilter(list, "weight").max).toEqualTypeOf<undefined>();
  expectTypeOf(getChoiceFilter(list, "fit").values).toEqualTypeOf<
    readonly ("S" | "M" | "L" | null)[]
  >();
  expectTypeOf(getChoiceFilter(list, "maker.land").values).toEqualTypeOf<
    readonly (string | null)[]
  >();
  expectTypeOf(getChoiceFilter(list, "tags").values).toEqualTypeOf<readonly string[]>();
  expectTypeOf(getChoiceFilter(list, "reviews.stars").values).toEqualTypeOf<readonly number[]>();
  useRangeFilter(useListState(anythingList), "any.path").min.setText("1");

  // @ts-expect-error: not filterable
  useTextFilter(list, "notes");
  // @ts-expect-error: the operator is not allowed
  useTextFilter(list, "email", { operator: "icontains" });
  // @ts-expect-error: an enum has no range
  useRangeFilter(list, "fit");
  // @ts-expect-error: never null
  getChoiceFilter(list, "kind").toggle(null);
  // @ts-expect-error: not sortable
  getColumnSort(list, "stock");
}
