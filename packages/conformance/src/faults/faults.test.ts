import { repository } from "@listwise/core";
import { drizzleSource } from "@listwise/drizzle";
import { mongoSource } from "@listwise/mongo";
import { sql } from "drizzle-orm";
import * as mysql from "drizzle-orm/mysql-core";
import { drizzle as drizzleMysql } from "drizzle-orm/mysql2";
import { drizzle as drizzlePg } from "drizzle-orm/node-postgres";
import * as pg from "drizzle-orm/pg-core";
import { MongoClient } from "mongodb";
import { createPool } from "mysql2";
import { onTestFinished } from "vitest";
import { describeOn } from "../engines/index.js";
import { newFolder, running } from "../engines/own-server.js";
import { createNotes, noteFeed, notes } from "../scaling/notes.js";
import { startMariadb, startMongo, startMysql, startPostgres } from "../servers/index.js";
import { faultSuite } from "./suite.js";

describeOn("Postgres with restarts", () =>
  faultSuite(async () => {
    const server = await running(startPostgres(newFolder()));
    const db = drizzlePg(server.url);
    // Without a listener, pg ends the process when it loses an idle connection.
    const pool = db.$client.on("error", () => {});
    onTestFinished(() => pool.end());
    const table = pg.pgTable("notes", {
      id: pg.integer().primaryKey(),
      score: pg.integer(),
      topic: pg.text().notNull(),
    });
    await db.execute(createNotes);
    await db.insert(table).values(notes);
    return {
      server,
      notes: repository(drizzleSource(noteFeed, table), db),
      slowly: sql`(select true from pg_sleep(0.3))`,
      countOpen: () => pool.totalCount - pool.idleCount,
    };
  }),
);

const mysqlServers = { "MySQL with restarts": startMysql, "MariaDB with restarts": startMariadb };

describeOn(["MySQL with restarts", "MariaDB with restarts"], (engine) =>
  faultSuite(async () => {
    const server = await running(mysqlServers[engine](newFolder()));
    const pool = createPool(server.url);
    onTestFinished(() => pool.promise().end());
    const taken = new Set<unknown>();
    pool.on("acquire", (connection) => taken.add(connection));
    pool.on("release", (connection) => taken.delete(connection));
    // One that is lost leaves the pool without being released.
    pool.on("connection", (connection) => {
      for (const event of ["end", "error"]) connection.on(event, () => taken.delete(connection));
    });
    const db = drizzleMysql(pool);
    const table = mysql.mysqlTable("notes", {
      id: mysql.int().primaryKey(),
      score: mysql.int(),
      topic: mysql.varchar({ length: 9 }).notNull(),
    });
    await db.execute(createNotes);
    await db.insert(table).values(notes);
    return {
      server,
      notes: repository(drizzleSource(noteFeed, table), db),
      slowly: sql`sleep(0.004) = 0`,
      countOpen: () => taken.size,
    };
  }),
);

describeOn("MongoDB with restarts", () =>
  faultSuite(async () => {
    const server = await running(startMongo(newFolder()));
    const options = { serverSelectionTimeoutMS: 500, heartbeatFrequencyMS: 500 };
    const client = new MongoClient(server.url, options);
    onTestFinished(() => client.close());
    let taken = 0;
    client.on("connectionCheckedOut", () => taken++).on("connectionCheckedIn", () => taken--);
    const db = client.db();
    await db.collection("notes").insertMany(structuredClone(notes));
    const body = "function () { sleep(4); return true; }";
    return {
      server,
      notes: repository(mongoSource(noteFeed, "notes"), db),
      slowly: { $expr: { $function: { body, args: ["$id"], lang: "js" } } },
      countOpen: async () => (await db.admin().serverStatus()).metrics.cursor.open.total + taken,
    };
  }),
);
