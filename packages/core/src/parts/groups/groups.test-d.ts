import { expectTypeOf } from "vitest";
import * as z from "zod";
import {
  decimal,
  defineList,
  field,
  fieldsFrom,
  listQuery,
  one,
  type ParsedListInput,
} from "../../index.js";
import { memorySource } from "../../memory/index.js";

const list = defineList({
  fields: {
    id: z.int(),
    status: field(z.enum(["open", "paid"]), { group: true }),
    paidAt: field(z.date().nullable(), { group: true, stats: true }),
    dueOn: field(z.iso.date(), { group: true }),
    amount: field(decimal(), { stats: true, group: true }),
    owner: one({ id: field(z.int(), { group: { label: "name" } }), name: z.string() }),
  },
  key: "id",
});
const source = memorySource(list);

export async function askedGroups() {
  const { groups } = await listQuery(source, {
    sort: [],
    groups: [
      "status",
      { path: "owner.id", stats: ["amount"], sort: "-amount.sum", limit: 5 },
      { path: "paidAt", every: "month", split: "status" },
    ],
  })
    .where(() => true)
    .pluck("id")
    .page([]);
  expectTypeOf<keyof typeof groups>().toEqualTypeOf<"status" | "owner.id" | "paidAt">();
  expectTypeOf(groups.status).toEqualTypeOf<{ value: "open" | "paid"; count: number }[]>();
  expectTypeOf(groups["owner.id"]).toEqualTypeOf<
    {
      value: number;
      label: string | null;
      count: number;
      stats: {
        amount: { min: string | null; max: string | null; sum: string; avg: string | null };
      };
    }[]
  >();
  expectTypeOf(groups.paidAt).toEqualTypeOf<
    {
      value: Date | null;
      end?: Date;
      count: number;
      split: { value: "open" | "paid"; count: number }[];
    }[]
  >();
}

export async function groupsOfAResolver(input: ParsedListInput<typeof list>) {
  const { groups } = await listQuery(source, input).page([]);
  expectTypeOf(groups?.amount?.[0]?.end).toEqualTypeOf<string | undefined>();
  expectTypeOf(groups?.["owner.id"]?.[0]?.stats?.amount?.sum).toEqualTypeOf<string | undefined>();
  expectTypeOf(input.groups?.[0]?.path).toEqualTypeOf<
    "status" | "paidAt" | "dueOn" | "amount" | "owner.id" | undefined
  >();
}

// @ts-expect-error It has no `group`.
listQuery(source, { groups: ["id"] });
// @ts-expect-error A day has no hours.
listQuery(source, { groups: [{ path: "dueOn", every: "hour" }] });
// @ts-expect-error A number takes a width.
listQuery(source, { groups: [{ path: "amount", every: "month" }] });
// @ts-expect-error A timestamp has no sum.
listQuery(source, { groups: [{ path: "status", sort: "paidAt.sum" }] });
// @ts-expect-error It has no stats.
listQuery(source, { groups: [{ path: "status", stats: ["dueOn"] }] });
// @ts-expect-error A timestamp has too many values.
listQuery(source, { groups: [{ path: "status", split: "paidAt" }] });
// @ts-expect-error The rest of the input is still checked.
listQuery(source, { groups: ["status"], limt: 1 });
// @ts-expect-error An object has no values to tell apart.
field(z.object({}), { group: true });

const plain = memorySource(defineList({ fields: { id: z.int() }, key: "id" }));
// @ts-expect-error This list has no groups.
listQuery(plain, { groups: ["id"] });

/** A procedure's own `groups`, on a list without any. */
export const withOwnKey = (input: { limit: number; groups: [string, boolean] }) =>
  listQuery(plain, input);

const named = defineList({
  fields: fieldsFrom(z.object({ id: z.int(), name: z.string() }), {
    group: { id: { label: "name" } },
  }),
  key: "id",
});
expectTypeOf(
  (await listQuery(memorySource(named), { groups: ["id"] }).page([])).groups,
).toEqualTypeOf<{
  id: { value: number; label: string | null; count: number }[];
}>();
