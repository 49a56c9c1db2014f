import { ListContractError } from "@listwise/core";
import type { FieldNode, FieldType } from "@listwise/core/backend";
import type { PgColumn } from "drizzle-orm/pg-core";

const text = ["PgText", "PgVarchar", "PgChar"];
const enums = ["PgEnumColumn", "PgEnumObjectColumn"];

/**
 * What Drizzle must return for each type of field. Many columns return strings, and most of them
 * throw when compared with the wrong text, so there the kind of column matters too.
 */
const fits: Record<Exclude<FieldType, "other">, { dataType: string; comparable?: string[] }> = {
  string: { dataType: "string", comparable: text },
  enum: { dataType: "string", comparable: [...text, ...enums] },
  int: { dataType: "number" },
  number: { dataType: "number" },
  bigint: { dataType: "bigint" },
  decimal: { dataType: "string", comparable: ["PgNumeric"] },
  boolean: { dataType: "boolean" },
  timestamp: { dataType: "date", comparable: ["PgTimestamp"] },
  day: { dataType: "string", comparable: [...text, "PgDateString"] },
  uuid: { dataType: "string", comparable: [...text, "PgUUID"] },
  objectId: { dataType: "string", comparable: text },
};

const advice: Record<string, string> = {
  PgUUID: "Declare the field with z.uuid().",
  PgEnumColumn: "Declare the field with z.enum().",
  PgEnumObjectColumn: "Declare the field with z.enum().",
  PgNumeric: "Declare the field with decimal().",
  PgDateString: "Declare the field with z.iso.date().",
  PgDate: 'Give the column mode: "string", and declare the field with z.iso.date().',
  PgTimestampString: 'Give the column mode: "date", and declare the field with z.date().',
};

/** Throws unless the column holds what the field promises, and takes every value that it allows. */
export function checkColumn(field: FieldNode, column: PgColumn): void {
  if (!column.notNull && !field.nullable) {
    throw new ListContractError(
      `The column of "${field.path}" is nullable, so the field needs .nullable().`,
    );
  }
  if (field.type === "other" || column.dataType === "custom") return;

  const { dataType, comparable } = fits[field.type];
  const isCompared = field.operators.length > 0;
  if (
    column.dataType !== dataType ||
    (isCompared && comparable?.includes(column.columnType) === false)
  ) {
    const fix = advice[column.columnType] ?? (column.dataType === dataType && "Set filter: false.");
    throw new ListContractError(
      `The ${field.type} field "${field.path}" does not fit its ${column.getSQLType()} column.` +
        (fix ? ` ${fix}` : ""),
    );
  }

  const stranger = field.values?.find((value) => !column.enumValues?.includes(value));
  if (stranger !== undefined && enums.includes(column.columnType)) {
    throw new ListContractError(
      `"${field.path}" allows "${stranger}", which the enum ${column.getSQLType()} does not have.`,
    );
  }
}
