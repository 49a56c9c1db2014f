import type { Row } from "@listwise/core/backend";
import type { SQL } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { PostgresDatabase } from "../drizzle-types.js";
import { allOf } from "../statements/logic.js";
import type { Destination, Statements } from "./statements.js";

/** Postgres and SQLite say which row they wrote. */
export const withReturning: Statements = {
  async insert(values, destination) {
    const { db, table, selectKey } = typed(destination);
    const [row] = await db.insert(table).values(values).returning(selectKey);
    if (!row) throw new Error(`A trigger or rule kept the row out of "${destination.name}".`);
    return matching(row, destination);
  },

  async update(changes, where, destination) {
    const { db, table, selectKey } = typed(destination);
    const [row] = await db.update(table).set(changes).where(where).returning(selectKey);
    return row && matching(row, destination);
  },

  async delete(where, destination) {
    const { db, table, selectKey } = typed(destination);
    return (await db.delete(table).where(where).returning(selectKey)).length > 0;
  },
};

function matching(row: Row, { primaryKey }: Destination): SQL {
  return allOf(primaryKey.map((part) => part.matches(row)));
}

/** The builders of the two dialects have these methods in common, but no type. */
function typed(destination: Destination) {
  return destination as Destination & { db: PostgresDatabase; table: PgTable };
}
