import type { Column } from "drizzle-orm";
import { getStorage, returnsType } from "../values/stored.js";

export function isNumberText(text: string): boolean {
  return /^-?\d+(\.\d+)?$/.test(text);
}

/** What a column takes, if this value is something else that the database might convert. */
export function findExpectedType(column: Column, value: unknown): string | undefined {
  const storage = getStorage(column);
  if (storage === "custom") {
    const sent = column.mapToDriverValue(value);
    const holdsText = /char|text|binary|blob/i.test(column.getSQLType());
    return holdsText && ["number", "bigint", "boolean"].includes(typeof sent) ? "text" : undefined;
  }
  if (storage === "boolean") return typeof value === "boolean" ? undefined : "a boolean";
  if (storage === "integer" || storage === "float" || storage === "decimal") {
    const isDigits =
      returnsType(column, "string") && typeof value === "string" && isNumberText(value);
    return isDigits || typeof value === "bigint" || Number.isFinite(value) ? undefined : "a number";
  }
  if (returnsType(column, "date")) return value instanceof Date ? undefined : "a Date";
  return returnsType(column, "string") && typeof value !== "string" ? "text" : undefined;
}
