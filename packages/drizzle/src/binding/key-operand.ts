import type { FieldType } from "@listwise/core/backend";
import type { Dialect } from "../dialects/dialect.js";
import { type Operand, operandOf } from "../values/operand.js";
import { type Storage, storageOf } from "../values/stored.js";
import { columnIn, type Occurrence } from "./occurrence.js";
import type { ColumnLike } from "./options.js";

/** A key is read as the widest type of its kind, since a Drizzle mode may round two keys to one. */
const keyTypes: { [TStorage in Storage]?: FieldType } = {
  integer: "bigint",
  decimal: "decimal",
  timestamp: "timestamp",
  date: "day",
};

export function keyOperand(occurrence: Occurrence, column: ColumnLike, dialect: Dialect): Operand {
  const stored = columnIn(occurrence, column);
  const type = stored.column && keyTypes[storageOf(stored.column)];
  return operandOf({ path: stored.column?.name ?? "", type: type ?? "other" }, stored, dialect);
}
