import { createRequire } from "node:module";
import {
  decimal,
  defineList,
  field,
  listQuery,
  looseList,
  objectId,
  repository,
} from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { Db, ObjectId } from "mongodb";
import mongoose9 from "mongoose";
import { beforeAll, describe, expect, it } from "vitest";
import * as z from "zod";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { walk } from "../suites/subject.js";

// One program cannot hold the types of both. The install check compiles against each.
const mongoose8: typeof mongoose9 = createRequire(import.meta.url)("mongoose-8");

const options = { filter: true, sort: true } as const;
const list = defineList({
  fields: {
    id: field(objectId(), options),
    owner: field(objectId(), { ...options, facet: true }),
    price: field(decimal(), options),
    token: field(z.uuid(), options),
    big: field(z.bigint(), options),
  },
  key: "id",
  pagination: "cursor",
  total: true,
});
const source = mongoSource(list, "orders", { paths: { id: "_id" } });
const loose = mongoSource(looseList({ pagination: "cursor" }), "orders");

const hex = (n: number) => `${n}`.padStart(24, "0");
const orders = [1, 2, 3].map((n) => ({
  id: hex(n),
  owner: hex(7),
  price: `${n}.10`,
  token: `00000000-0000-4000-8000-00000000000${n}`,
  big: 2n ** 60n + BigInt(n),
}));

it("says that Mongoose has not connected yet", async () => {
  await expect(listQuery(source).page(mongoose8.connection.db)).rejects.toThrow("await connect()");
});

describeOn("MongoDB", () => {
  describe.each([
    ["Mongoose 8", mongoose8],
    ["Mongoose 9", mongoose9],
  ])("through %s", (_, mongoose) => {
    const { connection, mongo } = mongoose;
    beforeAll(async () => {
      const { url, drop } = await throwawayMongo();
      await mongoose.connect(url);
      await connection.collection("orders").insertMany(
        orders.map(({ id, owner, price, token, big }) => ({
          _id: new mongo.ObjectId(id),
          owner: new mongo.ObjectId(owner),
          price: new mongo.Decimal128(price),
          token: new mongo.UUID(token),
          big,
        })) as never,
      );
      return () => mongoose.disconnect().then(drop);
    });

    it("has a copy of the driver that is not ours", () => {
      expect(connection.db).not.toBeInstanceOf(Db);
    });

    it.each(["id", "owner", "price", "token", "big"] as const)("walks by %s", async (path) => {
      const input = { sort: [path], limit: 1 };
      for (const read of [
        (cursor: string | null) => listQuery(source, { ...input, cursor }).page(connection.db),
        (cursor: string | null) => {
          const sort = [path.replace(/^id$/, "_id")];
          return listQuery(loose, { sort, limit: 1, cursor })
            .map(({ _id: id, ...rest }) => ({ id, ...rest }))
            .page(connection.db);
        },
      ]) {
        const pages = await walk<Awaited<ReturnType<typeof read>>>(read, { way: "nextCursor" });
        expect(pages.flatMap(({ items }): object[] => items)).toEqual(orders);
      }
    });

    it("filters and counts, under a scope of either copy", async () => {
      for (const owner of [new ObjectId(hex(7)), new mongo.ObjectId(hex(7))]) {
        const filter = { id: { in: [hex(1), hex(2)] }, price: { gt: "1.1" } };
        const query = listQuery(source, { filter, facets: ["owner"] }).where({ owner });
        expect(await query.page(connection.db)).toMatchObject({
          items: [orders[1]],
          facets: { owner: [{ value: hex(7), count: 1 }] },
        });
        expect(await query.count(connection.db)).toBe(1);
      }
    });

    it("writes within a tenant, in a session", async () => {
      const session = await connection.startSession();
      const repo = repository(source, connection.db, { session }).within({ owner: hex(8) });
      const { id } = await repo.add({ price: "5", token: crypto.randomUUID(), big: 1n });
      expect(await repo.update(id, { price: "6.5" })).toMatchObject({
        owner: hex(8),
        price: "6.5",
      });
      await repo.delete(id);
      expect(await repo.query().count()).toBe(0);
      await session.endSession();
    });
  });
});
