import { ListContractError } from "@listwise/core";
import type { Row } from "@listwise/core/backend";
import type { PlainObject } from "@listwise/core/internal/data";
import { eq, isSQLWrapper, type SQL } from "drizzle-orm";
import type { MySqlTable } from "drizzle-orm/mysql-core";
import type { MysqlDatabase } from "../drizzle-types.js";
import { allOf } from "../statements/logic.js";
import type { Destination, Statements } from "./statements.js";
import type { KeyPart } from "./target.js";

/** MySQL does not say which row it wrote, so its key must be known beforehand, or be counted up. */
export const withoutReturning: Statements = {
  async insert(given, destination) {
    const { db, table, primaryKey } = typed(destination);
    const values = { ...given };
    for (const { name, column } of primaryKey) {
      const value = given[name] ?? column.defaultFn?.() ?? column.default;
      if (value !== undefined) values[name] = value;
    }
    const counted = primaryKey.filter(({ column }) => Reflect.get(column, "autoIncrement"));
    const known = primaryKey.filter((part) => !counted.includes(part));
    const conditions = known.map((part) => matchingGiven(part, values, destination));
    const result = readHeader(await db.insert(table).values(values));
    // TiDB's driver has its own name for it.
    const insertId = result.insertId ?? result.lastInsertId;
    if (counted.length > 0 && insertId == null) {
      throw new Error(
        `A row was added to "${destination.name}", but the driver did not give its id.`,
      );
    }
    return allOf([
      ...conditions,
      ...counted.map((part) => part.matches({ [part.name]: insertId })),
    ]);
  },

  async update(changes, where, destination) {
    const { db, table, primaryKey, selectKey } = typed(destination);
    const findRow = async () => (await db.select(selectKey).from(table).where(where).limit(1))[0];
    const before = await findRow();
    if (!before) return undefined;
    const conditions = primaryKey.map((part) =>
      part.name in changes ? matchingGiven(part, changes, destination) : part.matches(before),
    );
    const result = await db.update(table).set(changes).where(where);
    // The serverless drivers count only the rows that changed, and mysql2 all that matched.
    return hasMatched(result) || (await findRow()) ? allOf(conditions) : undefined;
  },

  async delete(where, destination) {
    const { db, table } = typed(destination);
    return hasMatched(await db.delete(table).where(where));
  },
};

function matchingGiven({ name, column }: KeyPart, values: PlainObject, table: Destination): SQL {
  const value = values[name];
  if (value !== undefined && !isSQLWrapper(value)) return eq(column, value);
  throw new ListContractError(
    `MySQL does not tell what it computes for "${name}", the key of "${table.name}". ` +
      "Give a plain value, or give the column autoincrement() or $defaultFn().",
  );
}

/** mysql2 gives a header and then fields. The serverless drivers give the header alone. */
function readHeader(result: unknown): Row {
  return Object(Array.isArray(result) ? result[0] : result);
}

function hasMatched(result: unknown): boolean {
  const { affectedRows, rowsAffected } = readHeader(result);
  return Number(affectedRows ?? rowsAffected) > 0;
}

function typed(destination: Destination) {
  return destination as Destination & { db: MysqlDatabase; table: MySqlTable };
}
