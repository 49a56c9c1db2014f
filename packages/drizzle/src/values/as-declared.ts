import type { FieldNode, Scalar } from "@listwise/core/backend";
import { findDefault } from "@listwise/core/backend";
import { isScalar } from "@listwise/core/internal/contract";
import { toJson } from "@listwise/core/internal/data";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { mayBeText } from "./may-be-text.js";
import { createSqlValue } from "./sql-value.js";
import { getStorage, isJson, type Stored } from "./stored.js";

interface ValueContext {
  readonly dialect: Dialect;
  /** In a relation, a column that is null if the related row is absent. */
  readonly presence?: SQL | undefined;
  /** True where the related row is absent although the contract promises one. */
  readonly isLacking?: SQL | undefined;
}

/** Gives a stored value its field's type and default, so that it is compared and sorted by them. */
export function asDeclared(field: FieldNode, stored: Stored, context: ValueContext): Stored {
  return withDefault(field, withType(field, stored, context), context);
}

function withType({ type, array }: FieldNode, stored: Stored, { dialect }: ValueContext): Stored {
  const { expression, source, column } = stored;
  // `.mapWith(column)` says in what form the value is.
  if (!source || column || array) return stored;
  if (type === "string") {
    if (mayBeText(source, type)) return stored;
    return { ...stored, expression: dialect.conversion.toText(expression) };
  }
  const converted = mayBeText(source, type) && dialect.conversion.fromText(type, expression);
  return converted ? { ...stored, expression: converted, unconverted: expression } : stored;
}

export function withDefault(
  field: FieldNode,
  stored: Stored,
  { dialect, presence, isLacking }: ValueContext,
): Stored {
  const { expression, column, isComputed, unconverted = expression } = stored;
  const mayLack = isComputed || isLacking || !column?.notNull || (field.array && isJson(stored));
  const value = mayLack && !field.nullable ? findDefault(field)?.() : undefined;
  const parameter =
    value === undefined ? undefined : bindDefault(value, field, { stored, dialect });
  if (!parameter) return stored;
  const isNull = sql`${field.array ? dialect.onlyArray(stored) : unconverted} is null`;
  const inRow = presence ? sql`${presence} is not null and ${isNull}` : isNull;
  const when = isLacking ? sql`${inRow} or ${isLacking}` : inRow;
  const orDefault = (own: SQL) => sql`(case when ${when} then ${parameter} else ${own} end)`;
  return {
    ...stored,
    expression: orDefault(expression),
    shown: stored.shown && orDefault(stored.shown),
    isComputed: true,
  };
}

function bindDefault(
  value: unknown,
  field: FieldNode,
  { stored, dialect }: { stored: Stored; dialect: Dialect },
): SQLWrapper | undefined {
  const { column } = stored;
  if (!isScalar(field) && stored.isInJson) {
    const json = toJson(value);
    // Where the database types it as JSON, postgres.js would encode the text once more.
    return field.array && column ? sql.param(JSON.parse(json), column) : sql.param(json);
  }
  if (!isScalar(field)) return column && sql.param(value, column);
  const isText = typeof value === "string" && column && getStorage(column) === "text";
  return isText ? sql.param(value) : createSqlValue(field, stored, dialect).bind(value as Scalar);
}
