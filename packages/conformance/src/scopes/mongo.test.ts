import {
  defineList,
  field,
  listQuery,
  looseList,
  many,
  objectId,
  one,
  repository,
} from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, MongoClient, ObjectId } from "mongodb";
import { beforeAll, beforeEach, expect, expectTypeOf, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";

const name = z.string();
const fields = {
  id: z.int(),
  owner: field(objectId(), { hidden: true }),
  meta: z.unknown(),
  home: one({ name }, { nullable: true }),
  notes: many({ name }),
  tags: many({ name }),
};
const list = defineList({ fields, key: "id" });
const live = { deletedAt: null };
const binding = {
  paths: { id: "_id", owner: "ownerId" },
  relations: {
    home: { where: live },
    notes: { where: live },
    tags: {
      through: { from: "taggings", localField: "_id", foreignField: "user", where: live },
      from: "tags",
      localField: "tag",
      foreignField: "_id",
    },
  },
} as const;
const source = mongoSource(list, "users", binding);
const [mine, theirs] = ["a".repeat(24), "b".repeat(24)];

it("refuses a scope that would be dropped or changed", () => {
  const query = listQuery(source);
  expect(() => query.whereRelated("notes", { org: undefined }).compile()).toThrow(
    'The scope of "notes" has undefined at scope.org',
  );
  const relations = { notes: { where: undefined as never } };
  expect(() => mongoSource(list, "users", { relations })).toThrow("has undefined");
  const strict = defineList({ fields: { id: z.int(), home: one({ name }) }, key: "id" });
  expect(() => mongoSource(strict, "users", { relations: { home: { where: live } } })).toThrow(
    "needs { nullable: true }",
  );
});

describeOn("MongoDB", () => {
  let db: Db;
  const collection = (of: string) => db.collection<{ _id: number; [path: string]: unknown }>(of);
  beforeAll(async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    db = client.db();
    return () => client.close().then(drop);
  });
  beforeEach(async () => {
    const gone = { name: "gone", deletedAt: new Date() };
    await db.dropDatabase();
    await collection("users").insertOne({
      _id: 1,
      ownerId: new ObjectId(mine),
      meta: { org: 1 },
      home: gone,
      notes: [gone, { name: "kept" }],
    });
    await collection("tags").insertMany([
      { _id: 1, name: "a" },
      { _id: 2, name: "b" },
    ]);
    await collection("taggings").insertMany([
      { _id: 1, user: 1, tag: 1, ...gone },
      { _id: 2, user: 1, tag: 2 },
    ]);
  });

  it("scopes embedded documents and a junction, in a repository's items too", async () => {
    const item = {
      id: 1,
      meta: { org: 1 },
      home: null,
      notes: [{ name: "kept" }],
      tags: [{ name: "b" }],
    };
    expect(await listQuery(source).all(db)).toEqual([item]);
    const users = repository(source, db).whereRelated("tags", { name: "a" });
    expect(await users.update(1, { owner: theirs })).toEqual({ ...item, tags: [] });
    expect(await users.query().first()).toEqual({ ...item, tags: [] });
  });

  it("keeps a scoped subdocument from a loose list's open paths", async () => {
    const loose = mongoSource(looseList({ fields }), "users", binding);
    expect(JSON.stringify(await listQuery(loose).all(db))).not.toContain("gone");
    expect(() => listQuery(loose, { filter: { "home.deletedAt": { isNull: false } } })).toThrow(
      "Unknown field",
    );
  });

  it("does not overwrite embedded documents that a scope hides, but adds them", async () => {
    const users = repository(source, db);
    await expect(users.update(1, { notes: [] })).rejects.toThrow('the scope of "notes" hides');
    await expect(users.update(1, { home: null })).rejects.toThrow('the scope of "home" hides');
    expect(await collection("users").findOne()).toMatchObject({
      home: { name: "gone" },
      notes: [{}, {}],
    });
    expect(await users.add({ id: 2, owner: mine, home: { name: "new" } })).toMatchObject({
      home: { name: "new" },
    });
  });

  it.each([mine, new ObjectId(mine)])(
    "is within a declared field by %o, and an undeclared one",
    async (ownerId) => {
      const users = repository(source, db).within({ ownerId, region: "north" });
      await users.add({ id: 2 });
      await users.add({ id: 3, owner: mine.toUpperCase() });
      expect(await collection("users").findOne({ _id: 2 })).toMatchObject({
        ownerId: new ObjectId(mine),
        region: "north",
      });
      expect(await users.query().pluck("id").all()).toEqual([2, 3]);
      await expect(users.update(2, { owner: theirs })).rejects.toThrow(
        '"ownerId" cannot be set to that',
      );
      // @ts-expect-error: only the owner is filled in
      await expect(users.add({})).rejects.toThrow('"id" is not valid');
      expectTypeOf(users.add)
        .parameter(0)
        .toHaveProperty("owner")
        .toEqualTypeOf<string | undefined>();
    },
  );

  it("holds a path inside a subdocument that a write replaces", async () => {
    const users = repository(source, db).within({ "meta.org": 1 });
    for (const meta of [{ org: 2 }, {}, null, [{ org: 1 }]]) {
      await expect(users.update(1, { meta })).rejects.toThrow('"meta.org" cannot be set');
    }
    expect(await users.update(1, { meta: { org: 1, a: 1 } })).toMatchObject({ meta: { a: 1 } });
    expect(await users.add({ id: 2, owner: mine, meta: { a: 2 } })).toMatchObject({
      meta: { a: 2, org: 1 },
    });
  });

  it("takes a value as a value, and only stored paths as names", async () => {
    const users = repository(source, db);
    expect(await users.within({ "meta.org": { $ne: 0 } }).exists(1)).toBe(false);
    expect(() => users.within({ owner: mine })).toThrow("only the contract's name");
    expect(() => users.within({ $where: "true" })).toThrow("takes stored paths");
  });
});
