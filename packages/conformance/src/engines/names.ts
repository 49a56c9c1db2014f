/** Every engine that a full run covers, and how to get those that do not come from npm. */
export const engines = {
  memory: undefined,
  PGlite: undefined,
  libsql: undefined,
  "sql.js": undefined,
  D1: undefined,
  mingo: undefined,
  Postgres: "install Postgres or set TEST_DATABASE_URL",
  MySQL: "put MySQL's mysqld on the PATH or set TEST_MYSQL_URL",
  MariaDB: "install MariaDB or set TEST_MARIADB_URL",
  MongoDB: "put mongod on the PATH or set TEST_MONGODB_URL",
  "the oldest Postgres": "set TEST_OLDEST_POSTGRES_PATH",
  "the oldest MongoDB": "set TEST_OLDEST_MONGODB_PATH",
  "sharded MongoDB": "put mongod and mongos on the PATH",
  "Postgres with a replica": "install Postgres",
  "MongoDB with a secondary": "put mongod on the PATH",
  "Postgres with restarts": "install Postgres",
  "MySQL with restarts": "put MySQL's mysqld on the PATH",
  "MariaDB with restarts": "install MariaDB",
  "MongoDB with restarts": "put mongod on the PATH",
  Chromium: "put chromium on the PATH or set TEST_CHROMIUM_PATH",
} as const;

export type Engine = keyof typeof engines;

/** They share a driver and a dialect, but neither stands in for the other. */
export const mysqlEngines = ["MySQL", "MariaDB"] as const;

/** The URL of each server, and the path of each program that tests start, that this run has. */
export type Addresses = { [TName in Engine]?: string };

declare module "vitest" {
  interface ProvidedContext {
    addresses: Addresses;
  }
}

export function suiteName(engine: Engine): string {
  return `on ${engine}`;
}
