import { memoize } from "@listwise/core/internal/data";
import {
  Column,
  type DriverValueDecoder,
  is,
  isSQLWrapper,
  type SQL,
  type StringChunk,
} from "drizzle-orm";
import { elementColumn } from "../drizzle-internals.js";

/** A value in the database: a column, an expression, or an element of an array. */
export interface Stored {
  readonly expression: SQL;
  /** A column that shows in what form the value is kept, if one is known. */
  readonly column: Column | undefined;
  /** What an expression was given in `.mapWith()`. */
  readonly decoder?: DriverValueDecoder<unknown, unknown>;
  readonly isComputed: boolean;
  /** Set for a subquery that reads many rows, and so should run once. */
  readonly isCostly?: boolean;
  /** In SQLite, set if the expression gives a decimal's `decimalKey`, and not its text. */
  readonly isDecimalKey?: true;
  /** Set for the value of a key in a JSON column. */
  readonly isInJson?: true;
  /** The expression as the app wrote it, if the value is computed. */
  readonly source?: SQL;
  /** What `expression` converts to the field's type, if anything. */
  readonly unconverted?: SQL | undefined;
  /** What to return, where `expression` would spell the value otherwise than it is stored. */
  readonly shown?: SQL | undefined;
}

/** The kinds of column that matter to us, whatever their dialect and mode. */
export type Storage =
  | "text"
  | "enum"
  | "uuid"
  | "integer"
  | "float"
  | "decimal"
  | "boolean"
  | "timestamp"
  | "date"
  | "json"
  | "array"
  | "custom"
  | "other";

const storages: [RegExp, Storage][] = [
  [/Custom/, "custom"],
  [/Json/, "json"],
  [/Enum/, "enum"],
  [/UUID/, "uuid"],
  [/(Text|Char|Varchar)$/, "text"],
  [/Numeric|Decimal/, "decimal"],
  [/Int(?!erval)|Serial|Year/, "integer"],
  [/Real|Float|Double/, "float"],
  [/Boolean/, "boolean"],
  [/Timestamp|DateTime/, "timestamp"],
  [/Date/, "date"],
];

export const getStorage: (column: Column) => Storage = memoize((column) => {
  if (elementColumn(column)) return "array";
  return storages.find(([pattern]) => pattern.test(column.columnType))?.[1] ?? "other";
});

/** What Drizzle returns for a column. Where 0.x says "string" or "date", 1.0 says "string uuid" or "object date". */
export function returnsType(
  column: Column,
  type: "string" | "number" | "bigint" | "array" | "date",
): boolean {
  return type === "date"
    ? /^(object )?date$/.test(column.dataType)
    : column.dataType.startsWith(type);
}

export function isJson({ column }: Pick<Stored, "column">): boolean {
  return column?.getSQLType().startsWith("json") ?? false;
}

/** Whether Drizzle declares a column as JSON, itself or by a custom type. */
export function isJsonColumn(column: unknown): boolean {
  return is(column, Column) && (getStorage(column) === "json" || isJson({ column }));
}

/** How many characters a column of text can hold. */
export function getMaxLength(column: Column | undefined): number {
  const declared = column?.getSQLType().match(/\((\d+)\)/);
  return declared ? Number(declared[1]) : Number.POSITIVE_INFINITY;
}

export function isQueryBuilder(chunk: unknown): chunk is { getSQL(): SQL } {
  return isSQLWrapper(chunk) && "getSelectedFields" in chunk;
}

/** Drizzle 0.x holds the text as a list of strings, and 1.0 as one. */
export function chunkText({ value }: StringChunk): string {
  return [value].flat().join("");
}
