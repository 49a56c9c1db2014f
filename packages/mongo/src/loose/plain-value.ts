import { isPlainObject, plainDecimal } from "@listwise/core/internal/data";
import type { Binary } from "mongodb";
import { bsonType, isBinaryUuid } from "../bson-values.js";

/** A value of no declared type, with each BSON value in it as a declared field would return it. */
export function plainValue(stored: unknown): unknown {
  if (Array.isArray(stored)) return stored.map(plainValue);
  if (isPlainObject(stored)) {
    return Object.fromEntries(Object.entries(stored).map(([key, part]) => [key, plainValue(part)]));
  }
  const type = bsonType(stored);
  if (type === "Long" || type === "Timestamp") return BigInt(String(stored));
  if (type === "Decimal128") return plainDecimal(String(stored));
  if (type === "Binary" && !isBinaryUuid(stored)) return (stored as Binary).toString("base64");
  return typeof stored !== "object" || stored === null || stored instanceof Date
    ? stored
    : String(stored);
}
