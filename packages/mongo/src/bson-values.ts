import type { Scalar } from "@listwise/core/backend";
import { Binary, Decimal128, ObjectId, UUID } from "mongodb";
import type { Location } from "./bind-paths.js";

/** A value as it is stored. The driver itself writes a bigint as a 64-bit integer. */
export function toStored({ type }: Location, value: Scalar): unknown {
  if (type === "objectId") return new ObjectId(String(value));
  if (type === "decimal") return Decimal128.fromString(String(value));
  return value;
}

/** Every way in which a value may be stored: UUIDs are as often binary as they are text. */
export function storedForms(location: Location, value: Scalar): unknown[] {
  return location.type === "uuid" ? [value, new UUID(String(value))] : [toStored(location, value)];
}

/** A stored value as the contract describes it. */
export function fromStored({ type }: Location, stored: unknown): unknown {
  if (stored === null) return null;
  switch (type) {
    case "int":
    case "number":
      return typeof stored === "number" ? stored : Number(String(stored));
    case "bigint":
      return BigInt(typeof stored === "number" ? stored : String(stored));
    case "decimal":
      return withoutExponent(String(stored));
    case "uuid":
      return stored instanceof Binary ? stored.toUUID().toString() : String(stored);
    case "objectId":
      return String(stored);
    default:
      return stored;
  }
}

/** Decimal128 prints 0.0000001 as `1E-7`. */
function withoutExponent(text: string): string {
  const [, sign, whole, fraction = "", exponent] =
    /^(-?)(\d+)(?:\.(\d+))?e([+-]\d+)$/i.exec(text) ?? [];
  if (!whole) return text;
  const digits = whole + fraction;
  const point = whole.length + Number(exponent);
  if (point <= 0) return `${sign}0.${"0".repeat(-point)}${digits}`;
  if (point >= digits.length) return sign + digits.padEnd(point, "0");
  return `${sign}${digits.slice(0, point)}.${digits.slice(point)}`;
}
