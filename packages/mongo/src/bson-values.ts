import type { FieldNode, FieldType, Scalar } from "@listwise/core/backend";
import { createConverter } from "@listwise/core/backend";
import type { TypedPath } from "@listwise/core/internal/storage";
import { Binary, Decimal128, ObjectId, UUID } from "mongodb";

/**
 * Every way in which a value may be stored: UUIDs are as often binary as they are text. The driver
 * itself writes a bigint as a 64-bit integer. A cursor says in `storedAs` which way its row has.
 */
export function storedForms(type: FieldType, value: Scalar, storedAs?: string): unknown[] {
  if (typeof value !== "string") return [value];
  if (type === "decimal" && storedAs === "double") return [Number(value)];
  switch (type) {
    case "uuid":
      if (storedAs === "string") return [value];
      return storedAs === "binary" ? [new UUID(value)] : [value, new UUID(value)];
    case "objectId":
      return [new ObjectId(value)];
    case "number":
    case "decimal":
      return [Decimal128.fromStringWithRounding(value)];
    case "timestamp":
      return [new Date(value)];
    case "string":
    case "enum":
    case "int":
    case "bigint":
    case "boolean":
    case "day":
    case "other":
      return [value];
  }
}

/** Creates the function that gives a stored value, or an array of them, its field's type. */
export function createReader(field: FieldNode): (stored: unknown) => unknown {
  const readOne = createValueReader(field);
  if (!field.array) return readOne;
  return (stored) => (Array.isArray(stored) ? stored.map(readOne) : null);
}

/** The same for one value, or one element of an array. */
export function createValueReader(field: TypedPath): (stored: unknown) => unknown {
  if (field.type === "other") return (stored) => stored ?? null;
  const convert = createConverter(field);
  return (stored) => (stored == null ? null : convert(toPrimitive(stored, field.type)));
}

function toPrimitive(stored: unknown, type: FieldType): unknown {
  if (typeof stored !== "object" || stored instanceof Date) return stored;
  if (isBinaryUuid(stored)) return stored.toUUID().toString();
  if (isBsonNumber(stored)) return String(stored);
  const isText = type === "objectId" || type === "string";
  return isText && bsonType(stored) === "ObjectId" ? String(stored) : stored;
}

/** By name, since the app may have another copy of the BSON package than the driver has. */
export function bsonType(stored: unknown): unknown {
  return typeof stored === "object" && stored !== null
    ? Reflect.get(stored, "_bsontype")
    : undefined;
}

export function isBsonNumber(stored: unknown): boolean {
  const type = bsonType(stored);
  return type === "Long" || type === "Decimal128" || type === "Double" || type === "Int32";
}

export function isBinaryUuid(stored: unknown): stored is Binary {
  return bsonType(stored) === "Binary" && Object(stored).sub_type === Binary.SUBTYPE_UUID;
}
