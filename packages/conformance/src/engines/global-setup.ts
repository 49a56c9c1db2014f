import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import type { LocalServer } from "../servers/child-server.js";
import { findChromium } from "../servers/chromium.js";
import { findMongo, startMongo } from "../servers/mongo.js";
import { findMongos } from "../servers/mongo-cluster.js";
import { findMariadb, findMysql, startMariadb, startMysql } from "../servers/mysql.js";
import { findPostgres, startPostgres } from "../servers/postgres.js";
import type { Addresses, Engine } from "./names.js";
import { isQuickRun } from "./quick-run.js";

/** Compiling the plan of a large random query takes far longer than running it on a few rows. */
const withoutJit = ["-c", "jit=off"];

interface SharedServer {
  readonly engine: Engine;
  /** The URL of a server that is already running. */
  readonly given?: string | undefined;
  start(folder: string): Promise<Pick<LocalServer, "url" | "stop"> | undefined>;
}

// Not DATABASE_URL and MONGODB_URL, which in many shells point at data that matters.
const { env } = process;
const servers: SharedServer[] = [
  {
    engine: "Postgres",
    given: env.TEST_DATABASE_URL,
    start: (it) => startPostgres(it, withoutJit),
  },
  { engine: "MySQL", given: env.TEST_MYSQL_URL, start: startMysql },
  { engine: "MariaDB", given: env.TEST_MARIADB_URL, start: startMariadb },
  { engine: "MongoDB", given: env.TEST_MONGODB_URL, start: startMongo },
  {
    engine: "the oldest Postgres",
    start: (it) => startPostgres(it, withoutJit, env.TEST_OLDEST_POSTGRES_PATH ?? ""),
  },
  {
    engine: "the oldest MongoDB",
    start: (it) => startMongo(it, [], env.TEST_OLDEST_MONGODB_PATH ?? ""),
  },
];

/** Finds or starts what the tests can run on, and returns the function that cleans up. */
export async function setup(project: TestProject): Promise<() => Promise<void>> {
  const addresses: Addresses = {};
  const cleanups: (() => unknown)[] = [];

  for (const { engine, given, start } of servers) {
    if (given) addresses[engine] = given;
    if (given || isQuickRun) continue;
    const folder = mkdtempSync(join(tmpdir(), "listwise-"));
    const server = await start(folder).catch((error) => {
      console.warn(`${engine} is installed but did not start. ${error}`);
    });
    if (server) addresses[engine] = server.url;
    cleanups.push(async () => {
      await server?.stop();
      rmSync(folder, { recursive: true, force: true });
    });
  }

  const programs = {
    "Postgres with a replica": findPostgres(),
    "MongoDB with a secondary": findMongo(),
    "Postgres with restarts": findPostgres(),
    "sharded MongoDB": findMongos(),
    "MySQL with restarts": findMysql(),
    "MariaDB with restarts": findMariadb(),
    "MongoDB with restarts": findMongo(),
    Chromium: findChromium(),
  };
  for (const [engine, path] of Object.entries(programs)) {
    if (path && !isQuickRun) Object.assign(addresses, { [engine]: path });
  }

  project.provide("addresses", addresses);
  return async () => {
    await Promise.all(cleanups.map((cleanup) => cleanup()));
  };
}
