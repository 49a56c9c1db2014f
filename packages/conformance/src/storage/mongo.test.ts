import { decimal, defineList, field, listQuery, many, objectId, one } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { Decimal128, Long, MongoClient, ObjectId, UUID } from "mongodb";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { matchingIds, walkedIds } from "./walks.js";

// What only a real server can show: BSON types, driver options and the plain `find`.
describeOn("MongoDB", () => {
  const list = defineList({
    fields: {
      id: objectId(),
      name: field(z.string(), { sort: true }),
      token: z.uuid(),
      views: z.number(),
      price: decimal(),
      address: one({ city: z.string().nullable() }, { nullable: true }),
      raw: z.unknown(),
    },
    key: "id",
  });
  const source = mongoSource(list, "users", {
    paths: { id: "_id", raw: "stats", views: "stats.views" },
  });
  const token = "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d";
  const ids = [new ObjectId("a".repeat(24)), new ObjectId("b".repeat(24))] as const;
  const commands: string[] = [];
  let client: MongoClient;

  beforeAll(async () => {
    const { url, drop } = await throwawayMongo();
    client = await MongoClient.connect(url, { monitorCommands: true });
    await client
      .db()
      .collection("users")
      .insertMany([
        {
          _id: ids[0],
          name: "a",
          token,
          stats: { views: Long.fromString("10000000000000000") },
          price: new Decimal128("1.5E+3"),
          address: { zip: "1" },
        },
        {
          _id: ids[1],
          name: "B",
          token: new UUID(token),
          stats: { views: new Decimal128("2.5") },
          price: 0.5,
          secret: "x",
        },
      ]);
    client.on("commandStarted", (event) => commands.push(event.commandName));
    return () => client.close().then(drop);
  });

  it("runs a plain find, and converts what is stored", async () => {
    commands.length = 0;
    const { items } = await listQuery(source, { filter: { token } }).page(client.db());
    expect(commands).toEqual(["find"]);
    expect(items.map(({ raw, ...item }) => item)).toStrictEqual([
      { id: "a".repeat(24), name: "a", token, views: 1e16, price: "1500", address: { city: null } },
      { id: "b".repeat(24), name: "B", token, views: 2.5, price: "0.5", address: null },
    ]);
  });

  it("takes BSON values in a scope", async () => {
    const page = await listQuery(source).where({ _id: ids[1] }).page(client.db());
    expect(page.items).toMatchObject([{ name: "B" }]);
  });

  it("walks numbers that are one and the same double, and binary UUIDs", async () => {
    const uuid = (digit: number) => new UUID(token.replace("0", `${digit}`));
    await client
      .db()
      .collection("events")
      .insertMany([
        { id: 1, size: Long.fromString("9007199254740993"), token: uuid(3) },
        { id: 2, size: Long.fromString("9007199254740992"), token: uuid(1) },
        { id: 3, size: 0.1, token: uuid(4) },
        { id: 4, size: new Decimal128("0.1"), token: uuid(2) },
      ]);
    const sort = { sort: true } as const;
    const fields = { id: z.int(), size: field(z.number(), sort), token: field(z.uuid(), sort) };
    const events = mongoSource(defineList({ fields, key: "id", pagination: "cursor" }), "events");
    expect(await walkedIds(events, client.db(), "size")).toEqual([4, 3, 2, 1]);
    expect(await walkedIds(events, client.db(), "token")).toEqual([2, 4, 1, 3]);
  });

  it("runs a plain find for embedded rows, and reads only what is declared of them", async () => {
    const lines = [
      { sku: "a", cost: 1 },
      { sku: "b", cost: 2 },
    ];
    await client
      .db()
      .collection("orders")
      .insertMany([{ id: 1, lines }, { id: 2 }]);
    const fields = { id: z.int(), lines: many({ sku: z.string() }) };
    const orders = mongoSource(defineList({ fields, key: "id" }), "orders");
    commands.length = 0;
    expect(await matchingIds(orders, client.db(), { lines: { none: { sku: "a" } } })).toEqual([2]);
    expect(commands).toEqual(["find"]);
    const { filter, projection } = listQuery(orders, { filter: { id: 1 } }).compile();
    expect(await client.db().collection("orders").findOne(filter, { projection })).toEqual({
      id: 1,
      lines: [{ sku: "a" }, { sku: "b" }],
    });
  });

  it("passes options on, to the rows and to the count", async () => {
    const options = {
      collation: { locale: "en", strength: 2 },
      signal: new AbortController().signal,
    };
    const query = listQuery(source, { sort: ["name"], limit: 1 }).where({
      name: { $in: ["A", "b"] },
    });
    expect(await query.page(client.db(), options)).toMatchObject({
      items: [{ name: "a" }],
      total: 2,
    });
  });
});
