import type { FieldType, Scalar } from "@listwise/core/backend";
import { mismatchError, type TypedPath } from "@listwise/core/internal/storage";
import { type Column, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import type { Dialect, ElementTable } from "../dialects/dialect.js";
import { withDecoder } from "../drizzle-internals.js";
import { createArrayDecoder, createDecoder, mismatchMark } from "./decode.js";
import { getStorage, isJson, type Stored } from "./stored.js";
import { exactTimestamp } from "./timestamp-text.js";

/** The SQL that compares, sorts and returns one stored value. */
export interface SqlValue {
  /** What is compared and sorted. */
  readonly value: SQL;
  readonly testedForNull: SQL;
  /** What is returned, with its decoder. */
  readonly select: SQL;
  /** Whether `select` gives `value` as it is. */
  readonly selectsValue: boolean;
  /** The same as a column, if `select` is nothing but that column. */
  readonly selectColumn?: Column | undefined;
  /** The value at full precision, for a cursor. Undefined if `select` loses no digits. */
  readonly exact: SQL | undefined;
  /** Detects stored values that a cursor could not find again. Undefined if there can be none. */
  readonly mismatch: MismatchCheck | undefined;
  /** The members of an enum in their order, where `<` does not follow the order that they sort in. */
  readonly members: readonly string[] | undefined;
  bind(value: Scalar): SQLWrapper;
}

export interface MismatchCheck {
  /** In place of `select`, gives {@link flaggedValue} for such a value. That spares clean rows a column. */
  readonly flagged: SQL;
  /** Beside `select`, gives its `ListDataError`, and null for any other value. */
  readonly error: SQL;
}

export const flaggedValue: unique symbol = Symbol("flaggedValue");

export function createSqlValue(field: TypedPath, stored: Stored, dialect: Dialect): SqlValue {
  const { type } = field;
  const { expression, column, unconverted } = stored;
  if (type === "other") return opaque(stored);
  if (column && getStorage(column) === "custom")
    return custom(field, { ...stored, column }, dialect);
  const mapping = dialect.mapType(type, stored);
  const { value = expression, read = value, exact, mismatch, members, bind } = mapping;
  const shown = unconverted
    ? dialect.conversion.markMismatch(read, unconverted)
    : (stored.shown ?? read);
  const decode = createDecoder(field, mapping.unit);
  return {
    value,
    testedForNull: mapping.testedForNull ?? expression,
    select: sql.join([shown]).mapWith(decode),
    selectsValue: shown === value,
    selectColumn:
      column && shown === expression && !stored.isComputed
        ? withDecoder(column, decode)
        : undefined,
    exact: exact && sql`${exact}`.mapWith(type === "timestamp" ? exactTimestamp : String),
    mismatch: mismatch && {
      flagged:
        sql`case when ${mismatch.when} then ${sql.raw(`'${mismatchMark}'`)} else ${shown} end`.mapWith(
          (raw) => (raw === mismatchMark ? flaggedValue : decode(raw)),
        ),
      error: sql`case when ${mismatch.when} then ${mismatch.stored ?? expression} end`.mapWith(
        (raw) => mismatchError(field, raw, mismatch.cure),
      ),
    },
    members,
    bind: bind ?? ((scalar) => sql.param(scalar)),
  };
}

export interface ArrayValue extends SqlValue {
  /** A table of the array's elements, and the element in each of its rows. */
  readonly elements: ElementTable & { readonly element: SqlValue };
}

/** As a whole, an array is only returned and tested for null. */
export function createArrayValue(field: TypedPath, stored: Stored, dialect: Dialect): ArrayValue {
  const array = dialect.onlyArray(stored);
  const { element, ...table } = dialect.elements(field.type, { ...stored, expression: array });
  const storage = stored.column && getStorage(stored.column);
  const isPlain = storage === undefined || storage === "array" || storage === "json";
  const whole = {
    ...opaque(stored),
    // A custom type need not be JSON.
    testedForNull: isPlain || isJson(stored) ? array : stored.expression,
    elements: { ...table, element: createSqlValue(field, element, dialect) },
  };
  if (!isPlain || (element.column && getStorage(element.column) === "custom")) return whole;
  return { ...whole, select: sql`${dialect.readArray(stored)}`.mapWith(createArrayDecoder(field)) };
}

/** A value that only Drizzle knows how to read and write. */
function opaque({ expression, column, decoder = column }: Stored): SqlValue {
  return {
    value: expression,
    testedForNull: expression,
    mismatch: undefined,
    select: decoder ? sql`${expression}`.mapWith(decoder) : sql`${expression}`,
    selectsValue: true,
    exact: undefined,
    members: undefined,
    bind: (value) => sql.param(value, column),
  };
}

function custom(field: TypedPath, stored: Stored & { column: Column }, dialect: Dialect): SqlValue {
  const { type } = field;
  const { column } = stored;
  const base = opaque(stored);
  // Through the type's own functions, a cursor would lose the microseconds.
  const isNative = type === "timestamp" && /^(timestamp|datetime)/i.test(column.getSQLType());
  if (isNative && dialect.mapType(type, stored).exact) {
    return {
      ...createSqlValue(field, { ...stored, column: undefined }, dialect),
      select: base.select,
    };
  }
  const bindNumber = dialect.mapType("number", { ...stored, isComputed: false }).bind;
  return {
    ...base,
    bind(scalar) {
      const value = withoutExactText(type, scalar);
      const encoded = column.mapToDriverValue(value);
      return typeof encoded === "number" && bindNumber ? bindNumber(encoded) : base.bind(value);
    },
  };
}

/** Turns a cursor's full-precision text back into a `Date` or number, which a custom type expects. */
function withoutExactText(type: FieldType, value: Scalar): Scalar {
  if (typeof value !== "string") return value;
  return type === "timestamp" ? new Date(value) : type === "number" ? Number(value) : value;
}
