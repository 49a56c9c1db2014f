import type { Row } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { isSameValue } from "@listwise/core/internal/data";
import { outsideScopeError } from "@listwise/core/internal/storage";
import { eq, isNull, isSQLWrapper, type SQL, sql } from "drizzle-orm";
import { columnIn } from "../binding/aliased-table.js";
import type { TableLike } from "../binding/options.js";
import { getColumns, getName, isColumnOf } from "../binding/table-like.js";
import { allOf } from "../statements/logic.js";

/** Matches the rows that have these values, which go by the names of the table's columns. */
export function scopeWithin(values: Row, table: TableLike): SQL {
  const columns = getColumns(table);
  const name = getName(table);
  assertKnownKeys(values, Object.keys(columns), `within() of "${name}"`);
  return allOf(
    Object.entries(values).map(([key, value]) => {
      const column = columns[key];
      if (isSQLWrapper(value) || !isColumnOf(column, table)) {
        throw new TypeError(`within() takes a column and a plain value, which "${key}" is not.`);
      }
      const stored = columnIn({ table, name }, column);
      return value === null
        ? isNull(stored.expression)
        : eq(stored.expression, sql.param(value, stored.column));
    }),
  );
}

/** Refuses values that would take a row out of `within`, and fills in those of it. */
export function holdWithin(values: Row, within: Row = {}): Row {
  for (const [name, fixed] of Object.entries(within)) {
    if (!Object.hasOwn(values, name)) continue;
    // What an expression will give is not known here.
    if (isSQLWrapper(values[name]) || !isSameValue(values[name], fixed))
      throw outsideScopeError(name);
  }
  return { ...values, ...within };
}
