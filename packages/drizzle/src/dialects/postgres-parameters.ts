import type { FieldType, Scalar } from "@listwise/core/backend";
import { type Column, type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { date, numeric, pgTable, timestamp, uuid } from "drizzle-orm/pg-core";
import { comparedAs } from "../values/compared-as.js";
import { getStorage, type Storage, type Stored } from "../values/stored.js";
import { fitsSingle, isoText } from "./parameters.js";

// Most drivers let Postgres infer a parameter's type. The AWS Data API sends text as varchar, unless
// Drizzle finds the type in the column that encodes it. These columns pass text on as it is.
const typed = pgTable("parameters", {
  uuid: uuid(),
  decimal: numeric(),
  date: date({ mode: "string" }),
  timestamp: timestamp({ mode: "string", withTimezone: true }),
  localTimestamp: timestamp({ mode: "string" }),
});

export function bindParameter(
  type: FieldType,
  value: Scalar,
  column: Column | undefined,
): SQLWrapper {
  const plain = plainValue(value);
  const wider = widerType(type, value, column);
  if (wider) return sql`${plain}::${sql.raw(wider)}`;
  if (typeof plain !== "string") return sql.param(plain);
  const storage = column ? getStorage(column) : type;
  // The Data API has no type for an enum. The value is one of the contract's members, not free text.
  if (storage === "enum" && column) return sql`${plain}`.inlineParams();
  if (storage === "integer") return sql`${plain}::bigint`;
  return sql.param(plain, typedColumn(storage, column));
}

function typedColumn(storage: Storage | FieldType, column: Column | undefined): Column | undefined {
  if (storage === "timestamp") {
    return !column || column.getSQLType().endsWith("with time zone")
      ? typed.timestamp
      : typed.localTimestamp;
  }
  // An expression for a UUID may as well give text.
  if (storage === "uuid") return column && typed.uuid;
  return storage === "decimal" || storage === "date" ? typed[storage] : undefined;
}

/** A value in a form that every driver sends as it is. */
export function plainValue(value: Scalar): string | number | boolean {
  if (typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  // Postgres refuses NUL. Other engines can store it, so the text in a cursor is not checked for it.
  return isoText(value).replaceAll("\0", "");
}

const integerBits: Record<string, number> = {
  smallint: 16,
  smallserial: 16,
  integer: 32,
  serial: 32,
  bigint: 64,
  bigserial: 64,
};

/**
 * Postgres gives a parameter the type of what it is compared with, and then throws or cuts it
 * short if it does not fit, as 1.5 or 3e9 in an integer. Such a value needs a type of its own.
 */
export function widerType(
  type: FieldType,
  value: Scalar,
  column: Column | undefined,
): string | undefined {
  const sqlType = column?.getSQLType();
  if (type === "timestamp") return sqlType === "date" ? "timestamp" : undefined;
  if (comparedAs[type] !== "number") return undefined;
  // Said even where it fits: in a list, the widest type would otherwise be given to all.
  if (sqlType === "real") return fitsSingle(Number(value)) ? "real" : "float8";
  const bits = sqlType === undefined ? 0 : integerBits[sqlType];
  if (bits === undefined) return undefined;
  const whole = /^-?\d+$/.test(String(value)) ? BigInt(String(value)) : undefined;
  if (whole === undefined || BigInt.asIntN(64, whole) !== whole) return "numeric";
  return bits > 0 && BigInt.asIntN(bits, whole) === whole ? undefined : "bigint";
}

/** Postgres would take a `case` of a thousand branches for so costly that it compiles the statement first. */
export function widthBucket(
  { type, value, stored: { column } }: { type: FieldType; value: SQL; stored: Stored },
  edges: readonly Scalar[],
): SQL | undefined {
  if (column && getStorage(column) === "custom") return undefined;
  // The array takes the value's type, which must then hold every edge.
  const needed = edges.map((edge) => widerType(type, edge, column));
  const untyped = type === "number" ? "float8" : "numeric";
  const wider = ["float8", "numeric", "bigint", "timestamp"].find((it) => needed.includes(it));
  const array = sql`${`{${edges.map(plainValue).join(",")}}`}`.inlineParams();
  return wider
    ? sql`width_bucket((${value})::${sql.raw(column ? wider : untyped)}, ${array})`
    : sql`width_bucket(${value}, ${array})`;
}
