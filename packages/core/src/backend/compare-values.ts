import type { FieldType } from "../contract/field-types.js";
import type { Order } from "../contract/order.js";
import { compareDecimals } from "../data/exact-decimal.js";

/** Orders two values of a type, either of which may be null, as a sort does. */
export function compareInOrder(
  type: FieldType,
  [a, b]: readonly unknown[],
  { direction, nulls }: Omit<Order, "path">,
): number {
  if (a === null || b === null) {
    return (Number(a === null) - Number(b === null)) * (nulls === "first" ? -1 : 1);
  }
  return compareValues(type, a, b) * (direction === "asc" ? 1 : -1);
}

/** Orders two values of a type, neither of them null: negative, zero or positive. */
export function compareValues(type: FieldType, a: unknown, b: unknown): number {
  switch (type) {
    case "int":
    case "number":
    case "boolean":
      return compareNumbers(Number(a), Number(b));
    case "timestamp":
      return toMilliseconds(a) - toMilliseconds(b);
    case "bigint":
    case "decimal":
      return compareExactly(String(a), String(b));
    case "uuid":
    case "objectId":
      return compareCodePoints(String(a).toLowerCase(), String(b).toLowerCase());
    case "string":
    case "enum":
    case "day":
    case "other":
      return compareCodePoints(String(a), String(b));
  }
}

function toMilliseconds(value: unknown): number {
  return typeof value === "string" ? Date.parse(value) : Number(value);
}

/** As in Postgres, NaN equals itself and is the greatest. */
function compareNumbers(a: number, b: number): number {
  return a === b ? 0 : a - b || Number(Number.isNaN(a)) - Number(Number.isNaN(b));
}

function compareExactly(a: string, b: string): number {
  // NaN and the infinities have no digits.
  return /[IN]/.test(a + b) ? compareNumbers(Number(a), Number(b)) : compareDecimals(a, b);
}

/** The order of MongoDB and of Postgres's C collation. `<` would put 😀 before ﬁ. */
function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
