import { createClient } from "@libsql/client";
import { decimal, defineList, field, listQuery, many } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { mongoSource } from "@listwise/mongo";
import { drizzle } from "drizzle-orm/libsql";
import * as lite from "drizzle-orm/sqlite-core";
import { Decimal128, MongoClient } from "mongodb";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/describe-on.js";
import { throwawayMongo } from "../engines/throwaway.js";

const open = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: z.int(),
    lines: many(
      { price: decimal().nullable(), units: z.int().nullable(), big: z.bigint().nullable() },
      { hidden: true },
    ),
    total: field(decimal(), { ...open, aggregate: { sum: "lines.price" } }),
    mean: field(decimal().nullable(), { ...open, aggregate: { avg: "lines.price" } }),
    units: field(z.int(), { sort: true, aggregate: { sum: "lines.units" } }),
    big: field(z.bigint(), { aggregate: { sum: "lines.big" } }),
  },
  key: "id",
});

describeOn("libsql", () => {
  const orders = lite.sqliteTable("orders", { id: lite.integer().primaryKey() });
  const lines = lite.sqliteTable("lines", {
    parent: lite.integer().references(() => orders.id),
    price: lite.numeric(),
    units: lite.integer(),
    big: lite.blob({ mode: "bigint" }),
  });
  const source = drizzleSource(list, orders, { relations: { lines } });

  async function readWith(column: string, values: readonly string[]) {
    const client = createClient({ url: ":memory:" });
    onTestFinished(() => client.close());
    await client.executeMultiple(`create table orders (id integer primary key); insert into orders values (1);
      create table lines (parent integer, price numeric, units integer, big blob);
      insert into lines (parent, ${column}) values ${values.map((it) => `(1, ${it})`)}`);
    // Sorted by another, they are read two levels deep, which SQLite's parser must still take.
    return (await listQuery(source, { sort: ["units"] }).all(drizzle(client)))[0];
  }

  it.each([
    [["0.1", "0.2"], "0.3", "0.15"],
    [["-19.99", "0.00001", "null"], "-19.98999", "-9.994995"],
    [["9007199254740993", "0.1", "0.1"], "9007199254740993.2", "3002399751580331.0667"],
    [["-1000000000", "-0.000000001"], "-1000000000.000000001", "-500000000.0000000005"],
  ])("adds %j exactly in a numeric column, which holds floats", async (prices, total, mean) => {
    expect(await readWith("price", prices)).toMatchObject({ total, mean });
  });

  it.each(["price", "units"])(
    "reports a text among the values of %s, and does not take it for zero",
    async (column) => {
      await expect(readWith(column, ["1", "'n/a'"])).rejects.toThrow(
        'a row holds the string "n/a"',
      );
    },
  );

  it("reports a sum of bigints beyond 64 bits", async () => {
    await expect(readWith("big", [`'${2n ** 63n - 1n}'`, "'1'"])).rejects.toThrow("passes 64 bits");
  });
});

describeOn("MongoDB", () => {
  const nines = "9".repeat(33);
  it.each([
    [
      [{ units: 1 }, { units: "n/a" }],
      '"lines.units" does not fit the contract: a row holds a value that is no number',
    ],
    [
      [nines, "0.001", `-${nines}`].map((it) => ({ price: new Decimal128(it) })),
      "more than the 34 digits",
    ],
  ])("reports a sum that would be wrong: %#", async (lines, message) => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    onTestFinished(() => client.close().then(drop));
    await client.db().collection("orders").insertOne({ id: 1, lines });

    await expect(listQuery(mongoSource(list, "orders")).first(client.db())).rejects.toThrow(
      message,
    );
  });
});
