import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MongoClient } from "mongodb";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import type { Harness } from "./backends/harness.js";
import { openShardedMongo } from "./backends/mongo.js";
import { describeOn } from "./engines/index.js";
import { startMongoCluster } from "./servers/mongo-cluster.js";
import { conform } from "./suites/conform.js";
import { fromDrafts } from "./world/drafts.js";

describeOn("sharded MongoDB", () => {
  let url: string;
  // Not in the global set-up, since its four processes are never idle.
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), "listwise-"));
    const cluster = await startMongoCluster(folder);
    url = `${cluster?.url}`;
    return () => cluster?.stop().then(() => rmSync(folder, { recursive: true, force: true }));
  });

  let harness: Harness;
  conform(async () => {
    harness = await openShardedMongo(url);
    return harness;
  });

  it("holds the rows on two shards", async () => {
    await harness.load(fromDrafts(Array.from({ length: 20 }, () => ({}))));
    const client = await MongoClient.connect(url);
    onTestFinished(() => client.close());
    const things = client.db("listwise").collection("things");
    const shards = await things.aggregate([{ $collStats: { count: {} } }]).toArray();
    expect(shards.map(({ count }) => count > 0)).toEqual([true, true]);
  });
});
