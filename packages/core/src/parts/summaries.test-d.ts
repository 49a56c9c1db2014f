import { expectTypeOf } from "vitest";
import * as z from "zod";
import { field } from "../contract/field.js";
import { fieldsFrom } from "../contract/fields-from.js";
import type { FilterAt } from "../contract/infer-filter.js";
import { one } from "../contract/relations.js";
import { decimal } from "../contract/string-formats.js";
import { defineList } from "../list/define-list.js";
import type { ListInput } from "../request/infer-input.js";
import type { ListPage } from "../request/infer-page.js";

const summed = { stats: true } as const;
const list = defineList({
  fields: {
    id: field(z.int(), { filter: true, stats: true }),
    team: field(z.enum(["red"]).nullable(), { filter: true, facet: true }),
    views: field(z.bigint(), summed),
    amount: field(decimal().nullable(), summed),
    due: field(z.iso.date(), summed),
    owner: one(
      {
        id: field(z.int(), { filter: ["in"], facet: { label: "name" } }),
        name: z.string(),
        at: field(z.date(), summed),
      },
      { nullable: true },
    ),
  },
  key: "id",
});
type Input = ListInput<typeof list>;
declare const page: Required<ListPage<typeof list>>;

expectTypeOf(page.stats).toEqualTypeOf<{
  id?: { min: number | null; max: number | null; sum: number; avg: number | null };
  views?: { min: bigint | null; max: bigint | null; sum: bigint; avg: string | null };
  amount?: { min: string | null; max: string | null; sum: string; avg: string | null };
  due?: { min: string | null; max: string | null };
  "owner.at"?: { min: Date | null; max: Date | null };
}>();
expectTypeOf(page.facets).toEqualTypeOf<{
  team?: { value: "red" | null; count: number }[];
  "owner.id"?: { value: number | null; label: string | null; count: number }[];
}>();
expectTypeOf(page.truncatedFacets).toEqualTypeOf<("team" | "owner.id")[]>();
expectTypeOf(list.parse({}).facets).toEqualTypeOf<("team" | "owner.id")[] | undefined>();

export const inputs: Input[] = [
  { facets: ["team", { path: "owner.id", search: "sam", limit: 10 }], stats: ["amount"] },
  { filter: { team: { nin: ["red", null] }, owner: { id: { in: [null] } } } },
  // @ts-expect-error: no stats
  { stats: ["team"] },
  // @ts-expect-error: no facet
  { facets: [{ path: "id" }] },
  // @ts-expect-error: never null
  { filter: { id: { in: [null] } } },
];
export const chosen: FilterAt<(typeof list)["~fields"], "owner.id"> = { in: [1, null] };

// @ts-expect-error: text has no stats
field(z.string(), summed);
// @ts-expect-error: nor has an array
field(z.array(z.int()), summed);
// @ts-expect-error: nor in fieldsFrom
fieldsFrom(z.object({ name: z.string() }), { stats: ["name"] });

const plain = defineList({
  fields: fieldsFrom(z.object({ id: z.int() }), { facet: ["id"] }),
  key: "id",
});
expectTypeOf<ListInput<typeof plain>>().not.toHaveProperty("stats");
expectTypeOf<NonNullable<ListPage<typeof plain>["facets"]>>().toEqualTypeOf<{
  id?: { value: number; count: number }[];
}>();
