import { once } from "node:events";
import { createServer } from "node:net";
import {
  describeOn,
  freePort,
  throwawayMongo,
  throwawayMysql,
  throwawayPostgres,
} from "@listwise/conformance/engines";
import { MongoClient } from "mongodb";
import { createPool } from "mysql2/promise";
import pg from "pg";
import { expect, it, onTestFinished } from "vitest";
import { startDemo } from "./demo-server.js";

/** What the demo prints before it gives up. */
async function refusal(settings: Record<string, string>) {
  const message = await startDemo(settings).then(
    (demo) => demo.stop().then(() => "It started."),
    (error) => error.message,
  );
  expect(message).toMatch(/^Exited with 1: /);
  expect(message).not.toMatch(/\n\s+at /);
  return message;
}

async function totalAfterStart(settings: Record<string, string>) {
  const demo = await startDemo(settings);
  return (await demo.client.flights.query().finally(demo.stop)).total;
}

it("says that the port is taken", async () => {
  const port = await freePort();
  const other = createServer().listen(port, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  expect(await refusal({ PORT: `${port}` })).toContain(`Port ${port} is already in use`);
});

it.each([
  ["Postgres", "DATABASE_URL", "postgres"],
  ["MySQL", "DATABASE_URL", "mysql"],
  ["MongoDB", "MONGODB_URL", "mongodb"],
])("says that %s is unreachable, without its password", async (engine, variable, scheme) => {
  const host = `127.0.0.1:${await freePort()}`;
  const message = await refusal({ [variable]: `${scheme}://demo:s3cret@${host}/demo` });
  expect(message).toContain(
    `Cannot reach or use ${engine} at ${variable}: connect ECONNREFUSED ${host}`,
  );
  expect(message).not.toContain("s3cret");
});

it.each([
  [{ PORT: "http" }, "PORT must be a number"],
  [{ DATABASE_URL: "file:dev.db" }, "must start with postgres:// or mysql://"],
  [{ DATABASE_URL: "postgres://", MONGODB_URL: "mongodb://" }, "both set"],
])("says what is wrong with %j", async (settings, message) => {
  expect(await refusal(settings)).toContain(message);
});

describeOn("Postgres", () => {
  it("keeps to its own tables, and seeds them only when they are empty", async () => {
    const { url, drop } = await throwawayPostgres();
    const db = new pg.Pool({ connectionString: url });
    onTestFinished(() => db.end().then(drop));
    await db.query("create table flights as select 'mine' as owner");

    const twoAtOnce = [1, 2].map(() => totalAfterStart({ DATABASE_URL: url }));
    expect(await Promise.all(twoAtOnce)).toEqual([20_000, 20_000]);
    await db.query("delete from listwise_demo_flights where id > 5");
    expect(await totalAfterStart({ DATABASE_URL: url })).toBe(5);
    await db.query("delete from listwise_demo_flights");
    expect(await totalAfterStart({ DATABASE_URL: url })).toBe(20_000);

    expect((await db.query("table flights")).rows).toEqual([{ owner: "mine" }]);
    const tables = await db.query("select tablename from pg_tables where schemaname = 'public'");
    expect(tables.rows.map((row) => row.tablename).sort()).toEqual([
      "flights",
      "listwise_demo_airports",
      "listwise_demo_flights",
    ]);
  });
});

describeOn("MySQL", () => {
  it("keeps to its own tables, and seeds them only when they are empty", async () => {
    const { url, drop } = await throwawayMysql("MySQL");
    const db = createPool(url);
    onTestFinished(() => db.end().then(drop));
    await db.query("create table flights as select 'mine' as owner");

    const twoAtOnce = [1, 2].map(() => totalAfterStart({ DATABASE_URL: url }));
    expect(await Promise.all(twoAtOnce)).toEqual([20_000, 20_000]);
    await db.query("delete from listwise_demo_flights where id > 5");
    expect(await totalAfterStart({ DATABASE_URL: url })).toBe(5);

    expect((await db.query("select * from flights"))[0]).toEqual([{ owner: "mine" }]);
    const [tables] = await db.query({ sql: "show tables", rowsAsArray: true });
    expect(tables).toEqual([["flights"], ["listwise_demo_airports"], ["listwise_demo_flights"]]);
  });
});

describeOn("MongoDB", () => {
  it("keeps to its own collections, and seeds them only when they are empty", async () => {
    const { url, drop } = await throwawayMongo();
    const client = await MongoClient.connect(url);
    onTestFinished(() => client.close().then(drop));
    const db = client.db();
    const seeded = db.collection<{ _id: number }>("listwise_demo_flights");
    await db.collection("flights").insertOne({ owner: "mine" });

    expect(await totalAfterStart({ MONGODB_URL: url })).toBe(20_000);
    await seeded.deleteMany({ _id: { $gt: 5 } });
    expect(await totalAfterStart({ MONGODB_URL: url })).toBe(5);
    await seeded.deleteMany();
    expect(await totalAfterStart({ MONGODB_URL: url })).toBe(20_000);

    expect(await db.collection("flights").find().toArray()).toMatchObject([{ owner: "mine" }]);
    const names = (await db.collections()).map((collection) => collection.collectionName);
    expect(names.sort()).toEqual(["flights", "listwise_demo_airports", "listwise_demo_flights"]);
  });
});
