import { listQuery, repository } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, MongoClient } from "mongodb";
import { beforeAll, expect, it } from "vitest";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { list, type SlowDatabase, timeLimitSuite } from "./suite.js";

describeOn("MongoDB", () => {
  let db: Db;
  let database: SlowDatabase;
  beforeAll(async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    db = client.db();
    await db.collection("notes").insertOne({ id: 1 });
    await db.collection("slow").insertMany(Array.from({ length: 20_000 }, (_, id) => ({ id })));
    const query = (name: string, timeoutMs?: number) =>
      listQuery(mongoSource(list, name, { timeoutMs }));
    const active = { currentOp: 1, ns: `${db.databaseName}.slow`, active: true };
    database = {
      readSlowly: (options, ofSource) =>
        query("slow", ofSource).where({ $where: "sleep(5) || false" }).page(db, options),
      read: (options) => query("notes").page(db, options),
      countSlow: async () => (await client.db("admin").command(active)).inprog.length,
    };
    return () => client.close().then(drop);
  });
  timeLimitSuite(() => database);

  it("writes through a repository that has a limit", async () => {
    const notes = repository(mongoSource(list, "written"), db, { timeoutMs: 30_000 });
    expect(await notes.add({ id: 2 })).toEqual({ id: 2 });
    expect(await notes.update(2, { id: 3 })).toEqual({ id: 3 });
  });
});
