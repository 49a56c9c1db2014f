import { expectTypeOf, it } from "vitest";
import * as z from "zod";
import {
  decimal,
  defineList,
  type Fields,
  field,
  type ListItem,
  listQuery,
  many,
  one,
} from "../index.js";
import { memorySource } from "../memory/index.js";

const id = z.int();
const orders = many(
  { amount: decimal(), units: z.bigint(), paidAt: z.date().nullable() },
  { hidden: true },
);
const list = defineList({
  fields: {
    id,
    orders,
    spent: field(decimal(), { aggregate: { sum: "orders.amount" }, filter: ["gte"], sort: true }),
    shop: one({
      orders,
      mean: field(decimal().nullable(), { aggregate: { avg: "orders.units" } }),
    }),
  },
  key: "id",
});

it("is a field of items and input, and not of stored rows", async () => {
  expectTypeOf<ListItem<typeof list>>().toEqualTypeOf<{
    id: number;
    spent: string;
    shop: { mean: string | null };
  }>();
  const query = listQuery(memorySource(list), {
    filter: { spent: { gte: "1" } },
    sort: ["-spent"],
  });
  await query.page([{ id: 1, orders: [], shop: { orders: [] } }]);
});

it("refuses a path or a schema that does not fit", () => {
  const misspelt = field(z.int(), { aggregate: { count: "order" } });
  const float = field(z.number(), { aggregate: { sum: "orders.amount" } });
  const neverNull = field(z.date(), { aggregate: { max: "orders.paidAt" } });
  const ofDates = field(z.date(), { aggregate: { sum: "orders.paidAt" } });
  const ofField = field(z.int(), { aggregate: { count: "orders.amount" } });
  const withoutMany = field(z.int(), { aggregate: { sum: "id" } });
  const wrongWhere = field(z.int(), { aggregate: { count: "orders", where: { paid: null } } });

  // @ts-expect-error
  defineList({ fields: { id, orders, misspelt }, key: "id" });
  // @ts-expect-error
  defineList({ fields: { id, orders, float }, key: "id" });
  // @ts-expect-error
  defineList({ fields: { id, shop: one({ orders, neverNull }) }, key: "id" });
  // @ts-expect-error
  defineList({ fields: { id, orders, ofDates }, key: "id" });
  // @ts-expect-error
  defineList({ fields: { id, orders, ofField }, key: "id" });
  // @ts-expect-error
  defineList({ fields: { id, orders, withoutMany }, key: "id" });
  // @ts-expect-error
  list.extend({ fields: { wrongWhere } });
  // @ts-expect-error
  field(z.int(), { aggregate: { count: "orders", sum: "orders.units" } });
});

it("lets extend aggregate a relation that the list has, and generic code pass any fields", () => {
  const more = list.extend({
    fields: { count: field(z.int(), { aggregate: { count: "orders" } }) },
  });
  expectTypeOf<ListItem<typeof more>["count"]>().toEqualTypeOf<number>();

  const wrap = <TFields extends Fields>(fields: TFields) => defineList({ fields, key: [] });
  expectTypeOf<ListItem<ReturnType<typeof wrap<{ id: typeof id }>>>>().toEqualTypeOf<{
    id: number;
  }>();
  const widen = <TFields extends Fields>(fields: TFields) => list.extend({ fields });
  expectTypeOf(widen).toBeFunction();
});
