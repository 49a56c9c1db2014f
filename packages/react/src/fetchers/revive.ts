import { isPlainObject, own } from "@listwise/core/internal/data";
import * as z from "zod";

type Schema = z.core.$ZodType;

/**
 * Turns the strings of parsed JSON back into the dates and bigints that a schema has in their
 * place. It validates nothing: a value that the schema does not describe stays as it came.
 */
export function revive(value: unknown, schema: Schema | null | undefined): unknown {
  if (!schema || value === null) return value;
  const { def } = (schema as z.core.$ZodTypes)._zod;
  switch (def.type) {
    case "date":
      return typeof value === "string" && !Number.isNaN(Date.parse(value))
        ? new Date(value)
        : value;
    case "bigint":
      return typeof value === "string" && /^-?\d+$/.test(value) ? BigInt(value) : value;
    case "array":
      return Array.isArray(value) ? value.map((item) => revive(item, def.element)) : value;
    case "tuple":
      return Array.isArray(value)
        ? value.map((item, index) => revive(item, def.items[index] ?? def.rest))
        : value;
    case "object":
      return reviveMembers(value, (key) => own(def.shape, key) ?? def.catchall);
    case "record":
      return reviveMembers(value, () => def.valueType);
    case "union":
      return reviveUnion(value, def.options);
    case "intersection":
      return revive(revive(value, def.left), def.right);
    case "lazy":
      return revive(value, def.getter());
    case "pipe":
      return revive(value, def.out);
    default:
      return "innerType" in def ? revive(value, def.innerType) : value;
  }
}

function reviveMembers(value: unknown, findSchema: (key: string) => Schema | undefined): unknown {
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, revive(item, findSchema(key))]),
  );
}

/** As in Zod, the first option that fits wins. */
function reviveUnion(value: unknown, options: readonly Schema[]): unknown {
  for (const option of options) {
    const revived = revive(value, option);
    if (z.safeParse(option, revived).success) return revived;
  }
  return value;
}
