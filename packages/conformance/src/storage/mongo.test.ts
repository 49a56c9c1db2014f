import { decimal, defineList, field, listQuery, objectId, one } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { Decimal128, Long, MongoClient, ObjectId, UUID } from "mongodb";
import { beforeAll, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "./engines/index.js";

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
