import type { AnyList } from "@listwise/core";
import { defineList, listQuery } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { MongoClient, ObjectId, UUID } from "mongodb";
import { expect, it, onTestFinished } from "vitest";
import * as z from "zod";
import { describeOn } from "../engines/describe-on.js";
import type { Engine } from "../engines/names.js";
import { throwawayMongo } from "../engines/throwaway.js";
import type { Keyed } from "./events.js";
import { keyEvents, size, start } from "./events.js";
import { estimateSuite, expectHonestMargins } from "./suite.js";

async function open(
  engine: Engine,
  rows: readonly Keyed[],
  toId: (row: Keyed) => unknown = ({ id }) => (typeof id === "string" ? new UUID(id) : id),
) {
  const { url, drop } = await throwawayMongo(engine);
  const client = await MongoClient.connect(url);
  const db = client.db();
  await db
    .collection("events")
    .insertMany(rows.map((row) => ({ ...row, _id: toId(row) as ObjectId })));
  await db.collection("events").createIndex({ id: 1 });
  return {
    db,
    bind: (list: AnyList) => mongoSource(list, "events" as never),
    ofOrg: (org: number) => ({ org: org < 0 ? { $ne: -org } : org }),
    close: () => client.close().then(drop),
  };
}

// The newer server is a debug build, and several times slower.
describeOn("MongoDB", () =>
  estimateSuite((rows) => open("MongoDB", rows), { checksMargins: false }),
);

describeOn("the oldest MongoDB", () => {
  estimateSuite((rows) => open("the oldest MongoDB", rows));

  it("has honest margins for ObjectIds that came in a few bursts, and counts a view exactly", {
    timeout: 300_000,
  }, async () => {
    const rows = keyEvents("serial keys");
    const toHex = (value: number, digits: number) => value.toString(16).padStart(digits, "0");
    const store = await open(
      "the oldest MongoDB",
      rows,
      ({ n }) =>
        new ObjectId(`${toHex(start / 1000 + Math.floor(n / 50_000), 8)}a1b2c3d4e5${toHex(n, 6)}`),
    );
    onTestFinished(store.close);
    await expectHonestMargins(store, rows);

    await store.db.createCollection("recent", { viewOn: "events", pipeline: [] });
    const list = defineList({ fields: { id: z.int() }, key: "id", estimate: true });
    const { total, totalMargin } = await listQuery(mongoSource(list, "recent")).page(store.db);
    expect([total, totalMargin]).toEqual([size, undefined]);
  });
});
