import {
  decimal,
  defineList,
  field,
  ListInputError,
  many,
  objectId,
  one,
  repository,
} from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, Decimal128, Long, MongoClient, ObjectId } from "mongodb";
import { expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { accountList, repositorySuite } from "./suite.js";

const source = mongoSource(accountList, "accounts", { paths: { org: "owner.org" } });

describeOn("MongoDB", () => {
  let db: Db;
  repositorySuite(async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    db = client.db();
    return {
      accounts: repository(source, db),
      ofOrg: (org) => ({ $or: [{ "owner.org": org }, { "owner.org": 99 }] }),
      storedOrg: "owner.org",
      isTypeless: true,
      isOpen: { status: "open" },
      transaction: (work) =>
        client.withSession((session) =>
          session.withTransaction(() => work(repository(source, db, { session }))),
        ),
      clear: () => db.collection("accounts").deleteMany({}),
      close: () => client.close().then(drop),
    };
  });

  const list = defineList({
    fields: {
      id: objectId(),
      views: z.bigint(),
      token: z.uuid().optional(),
      state: z.enum(["draft", "live"]).default("draft"),
      address: one({ city: z.string(), zip: z.string().nullable() }, { nullable: true }),
      lines: many({ price: decimal() }),
      lineCount: z.int(),
      ownerId: field(objectId().nullable(), { hidden: true }),
      owner: one({ name: z.string() }, { nullable: true }),
      mine: field(z.boolean(), { hidden: true }),
    },
    key: "id",
  });
  const orderSource = mongoSource(list, "orders", {
    paths: { id: "_id", views: "stats.views", lineCount: { $size: "$lines" } },
    relations: {
      address: { paths: { city: "town" } },
      owner: { from: "people", localField: "ownerId", foreignField: "_id" },
    },
    filters: { mine: (value) => ({ mine: value }) },
  });
  const orders = () => repository(orderSource, db);
  const stored = (id: string) => db.collection("orders").findOne({ _id: new ObjectId(id) });

  it("stores the contract's values at their paths, in their BSON types", async () => {
    const { insertedId } = await db.collection("people").insertOne({ name: "Ada" });
    const token = "0b2f6f0e-3c1d-4a55-9d0a-6f1e2c3b4a5d";
    const [views, lines] = [2n ** 60n + 1n, [{ price: "19.90" }]];
    const added = await orders().add({
      views,
      lines,
      token: token.toUpperCase(),
      ownerId: `${insertedId}`,
    });
    expect(added).toStrictEqual({
      ...{ id: added.id, views, token, state: "draft", address: null },
      ...{ lines, lineCount: 1, owner: { name: "Ada" } },
    });
    expect(await stored(added.id)).toStrictEqual({
      _id: new ObjectId(added.id),
      stats: { views: Long.fromBigInt(views) },
      token,
      state: "draft",
      lines: [{ price: new Decimal128("19.90") }],
      ownerId: insertedId,
    });
    expectTypeOf(added.views).toEqualTypeOf<bigint>();
  });

  it("sets a subdocument that was null, and keeps what the contract does not name", async () => {
    const { id } = await orders().add({ views: 1n, state: "live", address: null });
    await orders().update(id, { address: { city: "Oslo", zip: "1" } });
    await db
      .collection("orders")
      .updateOne({ _id: new ObjectId(id) }, { $set: { "address.floor": 2, "stats.likes": 3 } });
    await orders().update(id, { address: { city: "$views" }, views: 2n });
    expect(await stored(id)).toMatchObject({
      state: "live",
      address: { town: "$views", zip: null, floor: 2 },
      stats: { views: 2, likes: 3 },
    });
  });

  it("refuses values that do not fit the contract, all at once", async () => {
    const before = await orders().query().count();
    const values = { id: "7", views: 2n ** 64n, address: {}, lines: [{ price: 1 }, null] };
    const error = await orders()
      .add(values as never)
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ListInputError);
    expect((error as ListInputError).issues.map(({ path }) => path.join("."))).toEqual([
      "id",
      "views",
      "address.city",
      "lines.0.price",
      "lines.1",
    ]);
    // @ts-expect-error: the views are required
    await expect(orders().add({})).rejects.toThrow('"views" is not valid');
    // @ts-expect-error: computed
    await expect(orders().add({ views: 1n, lineCount: 1 })).rejects.toThrow(
      'Unknown key "lineCount"',
    );
    // @ts-expect-error: in another collection
    await expect(orders().add({ views: 1n, owner: { name: "" } })).rejects.toThrow(
      'Unknown key "owner"',
    );
    // @ts-expect-error: only a filter
    await expect(orders().add({ views: 1n, mine: true })).rejects.toThrow('Unknown key "mine"');
    // @ts-expect-error: the id is text
    expect(await orders().exists(7)).toBe(false);
    expect(await orders().query().count()).toBe(before);
  });
});
