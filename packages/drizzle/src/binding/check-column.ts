import { ListContractError } from "@listwise/core";
import type { FieldNode, FieldType } from "@listwise/core/backend";
import { isNumberType } from "@listwise/core/internal/contract";
import type { Column } from "drizzle-orm";
import type { Dialect } from "../dialects/dialect.js";
import { elementColumn } from "../drizzle-internals.js";
import { getStorage, returnsType, type Storage } from "../values/stored.js";

/** Many columns return strings, but most of them throw when compared with the wrong text. */
const fits: Record<Exclude<FieldType, "other">, readonly Storage[]> = {
  string: ["text"],
  enum: ["text", "enum"],
  int: ["integer", "float", "decimal"],
  number: ["integer", "float", "decimal"],
  bigint: ["integer", "decimal"],
  decimal: ["decimal"],
  boolean: ["boolean"],
  timestamp: ["timestamp", "date"],
  day: ["date", "text"],
  uuid: ["uuid", "text"],
  objectId: ["text"],
};

const fittingSchemas: { [TStorage in Storage]?: string } = {
  uuid: "z.uuid()",
  enum: "z.enum()",
  decimal: "decimal()",
  date: "z.iso.date()",
  timestamp: "z.date()",
  array: "z.array()",
};

interface ColumnUse {
  readonly dialect: Dialect;
  /** Whether the column is ever compared with a value, or only returned. */
  readonly isCompared: boolean;
  /** A view, a subquery and a nullable group cannot say what is never null, and are taken on trust. */
  readonly knowsNulls: boolean;
}

/** Throws unless the column holds what the field promises, and takes every value that it allows. */
export function checkColumn(field: FieldNode, column: Column, use: ColumnUse): void {
  if (use.knowsNulls && !column.notNull && !field.nullable) {
    throw new ListContractError(
      `The column of "${field.path}" is nullable, so the field needs .nullable().`,
    );
  }
  const valueColumn = field.array ? elementColumn(column) : column;
  if (valueColumn) checkValues(field, valueColumn, use);
  else if (!["json", "custom"].includes(getStorage(column)) && !isOnlyList(column, use)) {
    throw new ListContractError(
      `The array "${field.path}" needs an array or JSON column, not ${column.getSQLType()}.`,
    );
  }
}

/** Drizzle returns a vector or a point as an array, though the database does not take it for one. */
function isOnlyList(column: Column, { isCompared }: ColumnUse): boolean {
  return returnsType(column, "array") && !isCompared;
}

function checkValues(
  { type, path, values, stats }: FieldNode,
  column: Column,
  use: ColumnUse,
): void {
  const storage = getStorage(column);
  if (storage === "custom" && stats && isNumberType(type)) {
    throw new ListContractError(
      `"${path}" has stats, but the database would add up its custom column as it is stored. ` +
        'In "columns", give the field an expression that has its value.',
    );
  }
  if (type === "other" || storage === "custom") return;

  const isOnlyText =
    storage !== "array" && returnsType(column, "string") && fits[type].includes("text");
  const fitting = [...fits[type], ...(use.dialect.alsoFits[type] ?? [])];
  if (!fitting.includes(storage) && (use.isCompared || !isOnlyText)) {
    const schema = fittingSchemas[storage];
    const fix = schema
      ? ` Declare the field with ${schema}.`
      : isOnlyText && " It can only be returned: set filter: false, and no other option.";
    throw new ListContractError(
      `The ${type} field "${path}" does not fit its ${column.getSQLType()} column.${fix || ""}`,
    );
  }

  const unknownMember = values?.find((value) => !column.enumValues?.includes(value));
  if (unknownMember !== undefined && storage === "enum") {
    throw new ListContractError(
      `"${path}" allows "${unknownMember}", which its column, ${column.getSQLType()}, does not have.`,
    );
  }
}
