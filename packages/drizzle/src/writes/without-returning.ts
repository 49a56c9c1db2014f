import { ListContractError } from "@listwise/core";
import type { Row } from "@listwise/core/backend";
import type { PlainObject } from "@listwise/core/internal";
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
    const { insertId } = resultOf(await db.insert(table).values(values));
    return allOf([
      ...conditions,
      ...counted.map((part) => part.matches({ [part.name]: insertId })),
    ]);
  },

  async update(changes, where, destination) {
    const { db, table, primaryKey, selectKey } = typed(destination);
    const [before] = await db.select(selectKey).from(table).where(where).limit(1);
    if (!before) return undefined;
    const conditions = primaryKey.map((part) =>
      part.name in changes ? matchingGiven(part, changes, destination) : part.matches(before),
    );
    const result = await db.update(table).set(changes).where(where);
    return hasMatched(result) ? allOf(conditions) : undefined;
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
function resultOf(result: unknown): Row {
  return Object(Array.isArray(result) ? result[0] : result);
}

function hasMatched(result: unknown): boolean {
  const { affectedRows, rowsAffected } = resultOf(result);
  return Number(affectedRows ?? rowsAffected) > 0;
}

function typed(destination: Destination) {
  return destination as Destination & { db: MysqlDatabase; table: MySqlTable };
}
