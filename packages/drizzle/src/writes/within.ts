import type { Row } from "@listwise/core/backend";
import { assertKnownKeys } from "@listwise/core/internal/contract";
import { isSameValue } from "@listwise/core/internal/data";
import { outsideScopeError } from "@listwise/core/internal/storage";
import { eq, isNull, isSQLWrapper, type SQL, sql } from "drizzle-orm";
import { columnIn } from "../binding/aliased-table.js";
import type { BoundTables } from "../binding/bound.js";
import { getColumns, getName, isColumnOf } from "../binding/table-like.js";
import type { Dialect } from "../dialects/dialect.js";
import { allOf } from "../statements/logic.js";
import { mayBeText } from "../values/may-be-text.js";
import type { Stored } from "../values/stored.js";
import { findExpectedType, isNumberText } from "./expected-type.js";

/** Matches the rows that have these values, which go by the names of the table's columns. */
export function scopeWithin(values: Row, { table, dialect }: BoundTables): SQL {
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
      return value === null ? isNull(stored.expression) : equals(stored, value, { key, dialect });
    }),
  );
}

/** MySQL would compare a text with a number as numbers, and so take 0 for every tenant whose name is a word. */
function equals(
  { expression, column, source = sql`` }: Stored,
  value: unknown,
  { key, dialect }: { key: string; dialect: Dialect },
): SQL {
  const refuse = (expected: string): never => {
    throw new TypeError(
      `within() takes ${expected} for "${key}", not a value of the type ${typeof value}.`,
    );
  };
  if (column) {
    const expected = findExpectedType(column, value);
    return expected ? refuse(expected) : eq(expression, sql.param(value, column));
  }
  // An expression of a view or subquery has no declared type.
  if (typeof value === "string") {
    const isWord = !isNumberText(value) && !/^\d{4}-\d\d-\d\d/.test(value);
    return isWord && !mayBeText(source, "string") ? refuse("no text") : eq(expression, value);
  }
  const type = typeof value === "boolean" ? "boolean" : "decimal";
  const mayConvert = typeof value !== "object" && mayBeText(source, type);
  return eq((mayConvert && dialect.conversion.fromText(type, expression)) || expression, value);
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
