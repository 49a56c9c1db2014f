import type { FieldType } from "@listwise/core/backend";
import type { Dialect } from "../dialects/dialect.js";
import { createSqlValue, type SqlValue } from "../values/sql-value.js";
import { getStorage, type Storage } from "../values/stored.js";
import { type AliasedTable, columnIn } from "./aliased-table.js";
import type { ColumnLike } from "./options.js";

/** A key is read as the widest type of its kind, since a Drizzle mode may round two keys to one. */
const keyTypes: { [TStorage in Storage]?: FieldType } = {
  integer: "bigint",
  decimal: "decimal",
  timestamp: "timestamp",
  date: "day",
};

export function createKeyValue(
  aliased: AliasedTable,
  column: ColumnLike,
  dialect: Dialect,
): SqlValue {
  const stored = columnIn(aliased, column);
  const type = stored.column && keyTypes[getStorage(stored.column)];
  const value = createSqlValue(
    { path: stored.column?.name ?? "", type: type ?? "other" },
    stored,
    dialect,
  );
  const own = dialect.mapKey?.(stored);
  return own ? { ...value, select: own.read, selectsValue: false, bind: own.bind } : value;
}
