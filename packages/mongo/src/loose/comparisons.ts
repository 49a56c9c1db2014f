import { readText, scalars } from "@listwise/core/internal/contract";
import { Decimal128, type Document, ObjectId, UUID } from "mongodb";
import type { UntypedComparison } from "../binding/bound.js";

/** A path has no one type, so text matches each stored value as the type that the value has. */
export function createUntypedComparison(path: string): UntypedComparison {
  return {
    forms: (value) => (typeof value === "string" ? possibleValues(value) : [value]),
    compare(operator, value) {
      const bounded = (form: unknown, more?: Document) => ({
        [path]: { [operator]: form, ...more },
      });
      if (typeof value !== "string") return [bounded(value)];
      const ids = parseObjectIds(value).map((id) => bounded(id));
      const number = parseNumber(value);
      if (!number) return [bounded(value), ...ids];
      const parsed = {
        $convert: { input: `$${path}`, to: "decimal", onError: null, onNull: null },
      };
      return [
        // The double 19.99 is less than the decimal, so each kind is given a bound of its own.
        bounded(number.double, { $type: "double" }),
        bounded(number.exact, { $type: ["int", "long", "decimal"] }),
        // As text, "9" and "n/a" would both be greater than 10.
        {
          [path]: { $type: "string" },
          $expr: { $and: [{ $ne: [parsed, null] }, { [operator]: [parsed, number.exact] }] },
        },
        ...ids,
      ];
    },
  };
}

function possibleValues(text: string): unknown[] {
  const number = parseNumber(text);
  const boolean = readText(text, { type: "boolean" });
  return [
    text,
    ...(number ? [number.exact] : []),
    // Rounded to a double, a long integer would equal its neighbour.
    ...(number && !Number.isInteger(number.double) ? [number.double] : []),
    ...(typeof boolean === "boolean" ? [boolean] : []),
    ...parseObjectIds(text),
    ...(scalars.uuid.read(text, "UTC") ? [new UUID(text)] : []),
  ];
}

/** Digits with a leading zero are a code, such as 00501, and no number. */
function parseNumber(text: string): { double: number; exact: Decimal128 } | undefined {
  const double = readText(text, { type: "number" });
  if (typeof double !== "number" || !Number.isFinite(double) || /^\s*[+-]?0\d/.test(text)) {
    return undefined;
  }
  const digits = scalars.decimal.read(text.trim(), "UTC") ?? double;
  return { double, exact: Decimal128.fromStringWithRounding(String(digits)) };
}

function parseObjectIds(text: string): ObjectId[] {
  return scalars.objectId.read(text, "UTC") ? [new ObjectId(text)] : [];
}
