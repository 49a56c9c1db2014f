import { createRequire } from "node:module";
import { ListTimeoutError, listQuery, repository } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, MongoClient } from "mongodb";
import type mongoose9 from "mongoose";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { describeOn, throwawayMongo } from "../engines/index.js";
import { startCuttingProxy } from "../servers/cutting-proxy.js";
import { list, type SlowDatabase, timeLimitSuite } from "./suite.js";

const mongoose8: typeof mongoose9 = createRequire(import.meta.url)("mongoose-8");

describeOn("MongoDB", () => {
  let url: string;
  let db: Db;
  let database: SlowDatabase;
  beforeAll(async () => {
    const { drop, ...created } = await throwawayMongo();
    url = created.url;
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

  // The newest driver ignores this option.
  describe("through a driver with its own timeoutMS", () => {
    const slowQuery = listQuery(mongoSource(list, "slow")).where({ $where: "sleep(5) || false" });
    const connect = async (timeoutMS: number) => {
      const client = await mongoose8.mongo.MongoClient.connect(url, { timeoutMS });
      onTestFinished(() => client.close());
      return client;
    };
    const expectStopped = async (page: Promise<unknown>) => {
      await expect(page).rejects.toThrow(ListTimeoutError);
      await vi.waitFor(async () => expect(await database.countSlow()).toBe(0), 20_000);
    };

    it.each([
      [600_000, 300],
      [0, 300],
      [1_000, 600_000],
    ])("stops at the stricter of %i and %i", async (ofClient, timeoutMs) => {
      await expectStopped(slowQuery.page((await connect(ofClient)).db(), { timeoutMs }));
    });

    it("does so inside withTransaction", async () => {
      const client = await connect(600_000);
      const page = client.withSession((session) =>
        session.withTransaction(async () => {
          const options = { session, timeoutMs: 20_000 };
          expect(await listQuery(mongoSource(list, "notes")).count(client.db(), options)).toBe(1);
          return slowQuery.page(client.db(), { session, timeoutMs: 300 });
        }),
      );
      await expectStopped(page);
    });
  });

  it.each(["request", "answer"] as const)(
    "goes on when the connection is lost with any step's %s",
    async (loss) => {
      const proxy = await startCuttingProxy(url);
      const options = { directConnection: true, retryReads: false, maxPoolSize: 2 };
      const client = await MongoClient.connect(proxy.url, options);
      onTestFinished(() => client.close().then(proxy.stop));
      const query = listQuery(mongoSource(list, "slow", { timeoutMs: 20_000 }));
      const outcomes: unknown[] = [];
      for (let hasCut = true; hasCut && outcomes.length < 20; ) {
        expect(await query.count(client.db())).toBe(20_000);
        proxy.cutAt(outcomes.length + 1, loss);
        outcomes.push(
          await query.page(client.db()).then(
            ({ total }) => total,
            ({ name }) => name,
          ),
        );
        hasCut = proxy.disarm();
      }
      expect(new Set(outcomes)).toEqual(new Set(["MongoNetworkError", 20_000]));
    },
  );

  it("writes through a repository that has a limit", async () => {
    const notes = repository(mongoSource(list, "written"), db, { timeoutMs: 30_000 });
    expect(await notes.add({ id: 2 })).toEqual({ id: 2 });
    expect(await notes.update(2, { id: 3 })).toEqual({ id: 3 });
  });
});
