import { expect, it } from "vitest";
import * as z from "zod";
import { defineSource } from "../exports/backend.js";
import { decimal, defineList, field, listQuery, many, one } from "../index.js";
import { memorySource } from "../memory/index.js";

const relations = {
  id: z.int(),
  owner: one({ age: z.int() }),
  orders: many({
    amount: decimal(),
    units: z.int(),
    note: z.string(),
    paidAt: z.date().nullable(),
    sizes: z.array(z.int()),
    coupon: one({ percent: z.int() }, { nullable: true }),
  }),
};
const define = (schema: z.ZodType, aggregate: unknown, key = "id") =>
  defineList({
    fields: { ...relations, it: field(schema, { aggregate } as object) },
    key: key as "id",
  });

it.each([
  [z.int(), {}, "needs exactly one of count, sum, avg, min, max"],
  [z.int(), "orders", "Unknown key"],
  [z.int(), { count: "orders", sum: "orders.units" }, "needs exactly one of"],
  [z.int(), { total: "orders" }, 'Unknown key "total" in the aggregate "it"'],
  [z.int(), { count: "order" }, 'not declared beside it. Did you mean "orders"?'],
  [z.int(), { sum: "orders.unit" }, 'Did you mean "orders.units"?'],
  [z.int(), { sum: "owner.age" }, 'needs a many() on the path "owner.age"'],
  [z.int(), { sum: "it" }, "needs a many()"],
  [z.int(), { sum: "orders" }, "needs a path that ends in a field"],
  [z.int(), { count: "orders.paidAt" }, "add where: { paidAt: { isNull: false } }"],
  [z.int(), { sum: "orders.note" }, "needs a number, a timestamp or a day"],
  [z.int(), { sum: "orders.sizes" }, "needs a number, a timestamp or a day"],
  [z.date(), { sum: "orders.paidAt" }, "needs a number to add up"],
  [z.number(), { sum: "orders.amount" }, "needs the schema decimal()"],
  [z.int().nullable(), { avg: "orders.units" }, "needs the schema z.number()"],
  [z.date(), { max: "orders.paidAt" }, "needs .nullable()"],
  [z.int(), { count: "orders", where: { paid: null } }, 'filters "orders". Unknown field "paid"'],
  [z.int(), { count: "orders", where: { units: { gt: "many" } } }, "expects a whole number"],
])("refuses a wrong aggregate at start-up, and names the cure: %#", (schema, aggregate, cure) => {
  expect(() => define(schema, aggregate)).toThrow(cure);
});

it("refuses an aggregate as the key, and one on a backend that cannot compute it", () => {
  expect(() => define(z.int(), { count: "orders" }, "it")).toThrow("must be stored");

  const backend = () => ({ rows: async () => [], summarize: async () => [] });
  expect(() => defineSource(define(z.int(), { count: "orders" }), backend)).toThrow(
    '"it" is an aggregate, which this backend cannot compute',
  );
});

it("counts only the rows that have a one at the path's end, and filters through it", async () => {
  const orders = [
    { units: 1, coupon: { percent: 5 } },
    { units: 2, coupon: null },
    { units: 4, coupon: { percent: 20 } },
  ];
  const read = (aggregate: object) =>
    listQuery(memorySource(define(z.int(), aggregate)))
      .pluck("it")
      .first([{ id: 1, orders } as never]);

  expect([
    await read({ count: "orders.coupon" }),
    await read({ sum: "orders.coupon.percent", where: { units: { lt: 4 } } }),
    await read({ sum: "orders.units", where: { coupon: { percent: { gte: 10 } } } }),
  ]).toEqual([2, 5, 4]);
});

it("keeps an aggregate's definition out of the fields' descriptions", () => {
  expect(define(z.int(), { count: "orders" }).fields.at(-1)).not.toHaveProperty("aggregate");
});
