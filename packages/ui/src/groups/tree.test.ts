import { listQuery } from "@listwise/core";
import { memorySource } from "@listwise/core/memory";
import { describe, expect, it } from "vitest";
import { createOrders, orderList } from "../../test/app/orders.js";
import { splitFilter, withoutPart, withPart } from "../filters/split-filter.js";
import { readTree, writeTree } from "./tree.js";

const model = orderList["~model"];
const orders = createOrders(120);
const parse = (filter: object) => orderList.parse({ filter }).filter;
const find = (filter: object) =>
  listQuery(memorySource(orderList), { filter }).pluck("number").all(orders);

const [cheap, lamp] = [{ price: { lt: "100" } }, { name: "Lamp" }];

describe.each<object>([
  { status: "open", total: { gte: "100", lt: "2000" } },
  { OR: [{ isGift: true }, { status: "draft", tags: { hasAny: ["rush"] } }], currency: "EUR" },
  { NOT: { OR: [{ isGift: true }, { dueOn: null }] } },
  { NOT: { NOT: { isGift: true, channel: "phone" } } },
  { AND: [{ OR: [{ status: "open" }, { isGift: true }] }, { NOT: { channel: "web" } }] },
  { agent: { isNull: false, name: "North desk" } },
  { customer: { OR: [{ country: "CH" }, { country: null }], name: { icontains: "b" } } },
  { products: { some: { ...cheap, ...lamp } } },
  { products: { some: { ...cheap, OR: [lamp, { name: "Shelf" }] } } },
  { products: { some: {}, every: { NOT: lamp }, none: { name: "Chair" } } },
  { products: { none: {} } },
])("%j", (given) => {
  const filter = parse(given);

  it("finds the same rows after a trip through the editor", async () => {
    const expected = await find(filter);
    expect(expected.length % orders.length).toBeGreaterThan(0);
    expect(await find(writeTree(readTree(filter, model), model))).toEqual(expected);
  });

  it("has chips that together remove all of it, and that can each be put back", async () => {
    const parts = splitFilter(filter, model);
    expect(parse(parts.reduce(withoutPart, filter))).toEqual({});
    for (const part of parts) {
      expect(await find(withPart(withoutPart(filter, part), part.filter))).toEqual(
        await find(filter),
      );
    }
  });
});
