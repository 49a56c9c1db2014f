import type { FieldType } from "../contract/operators.js";

/** Orders two values of a type, neither of them null: negative, zero or positive. */
export function compareValues(type: FieldType, a: unknown, b: unknown): number {
  switch (type) {
    case "int":
    case "number":
    case "boolean":
      return Number(a) - Number(b);
    case "timestamp":
      return timeOf(a) - timeOf(b);
    case "bigint":
    case "decimal":
      return compareExactly(String(a), String(b));
    case "uuid":
    case "objectId":
      return compareCodePoints(String(a).toLowerCase(), String(b).toLowerCase());
    default:
      return compareCodePoints(String(a), String(b));
  }
}

function timeOf(value: unknown): number {
  return typeof value === "string" ? Date.parse(value) : Number(value);
}

function compareExactly(a: string, b: string): number {
  const places = Math.max(a.length, b.length);
  const scaled = (text: string) => {
    const [whole, fraction = ""] = text.split(".");
    return BigInt(whole + fraction.padEnd(places, "0"));
  };
  return Number(scaled(a) - scaled(b));
}

/** The order of MongoDB and of Postgres's C collation. `<` would put 😀 before ﬁ. */
function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
