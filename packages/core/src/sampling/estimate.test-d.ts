import { expectTypeOf, it } from "vitest";
import * as z from "zod";
import {
  defineList,
  field,
  type ListInput,
  type ListItem,
  type ListPage,
  listQuery,
  looseList,
} from "../index.js";
import { memorySource } from "../memory/index.js";

const fields = { id: z.int(), level: field(z.string(), { facet: true, group: true }) };
const plain = defineList({ fields, key: "id" });
const list = defineList({ fields, key: "id", estimate: true });

it("gives every count of a list with estimate an optional margin, and leaves its items alone", async () => {
  const page = await listQuery(memorySource(list), { exact: true, groups: ["level"] }).page([
    { id: 1, level: "" },
  ]);

  expectTypeOf(page.totalMargin).toEqualTypeOf<number | undefined>();
  expectTypeOf(page.facets?.level?.[0]?.margin).toEqualTypeOf<number | undefined>();
  expectTypeOf(page.groups.level).toEqualTypeOf<
    { value: string; count: number; margin?: number }[]
  >();
  expectTypeOf<ListItem<typeof list>>().toEqualTypeOf<ListItem<typeof plain>>();
});

it("follows extend and loose lists", () => {
  const [added, kept] = [
    plain.extend({ estimate: true }),
    list.extend({ pagination: "cursor", total: true }),
  ];
  const loose = looseList({ estimate: true });

  expectTypeOf<
    ListPage<typeof added> | ListPage<typeof kept> | ListPage<typeof loose>
  >().toHaveProperty("totalMargin");
});

it("adds nothing to other lists", () => {
  expectTypeOf<ListPage<typeof plain>>().not.toHaveProperty("totalMargin");
  expectTypeOf<ListInput<typeof plain>>().not.toHaveProperty("exact");
  expectTypeOf<NonNullable<NonNullable<ListPage<typeof plain>["facets"]>["level"]>>().toEqualTypeOf<
    { value: string; count: number }[]
  >();
});
