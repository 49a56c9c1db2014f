import { memoize } from "@listwise/core/internal/data";
import { describeSession } from "../drizzle-internals.js";
import type { Driver } from "./driver.js";
import { mysql2Driver } from "./mysql2.js";
import { pgDriver } from "./pg.js";
import { postgresJsDriver } from "./postgres-js.js";
import { unknownDriver } from "./unknown.js";

/** Each takes the client that Drizzle holds, and gives undefined if it cannot safely limit that. */
type CreateDriver = (client: never, isTransaction: boolean) => Driver | undefined;

/** By the name of Drizzle's session. Neon and Vercel build on pg. */
const knownDrivers: Readonly<Record<string, CreateDriver>> = {
  NodePgSession: pgDriver,
  NeonSession: pgDriver,
  VercelPgSession: pgDriver,
  PostgresJsSession: postgresJsDriver,
  MySql2Session: mysql2Driver,
};

/** Chooses the driver of a session. `db` is the database or transaction that it belongs to. */
export function findDriver(session: object, db: object): Driver {
  const choice = choices(session);
  if (!choice.driver) {
    const { kind, client } = describeSession(session);
    choice.driver = knownDrivers[kind]?.(client as never, "rollback" in db) ?? unknownDriver(db);
  }
  return choice.driver;
}

const choices = memoize((_session: object): { driver?: Driver } => ({}));
