import type { Model } from "@listwise/core/internal/contract";
import { describeAsSent, outputSchema } from "@listwise/core/internal/request";
import type * as z from "zod";
import type { JsonSchema } from "./types.js";

export function reference(name: string): JsonSchema {
  return { $ref: `#/components/schemas/${name}` };
}

/** The page, its item, and whatever Zod defines apart because it has an id or holds itself. */
export function pageSchemas(
  model: Model,
  name: string,
  item: z.core.$ZodType | undefined,
): Record<string, JsonSchema> {
  const { $defs = {}, ...page } = describeAsSent(outputSchema(model, item));
  const items = Object(page.properties?.items);
  const schemas = {
    [name]: items.items,
    [`${name}Page`]: {
      ...page,
      properties: { ...page.properties, items: { ...items, items: reference(name) } },
    },
    ...Object.fromEntries(
      Object.entries($defs).map(([id, schema]) => [partName(id, name), schema]),
    ),
  };
  return JSON.parse(JSON.stringify(schemas), (key, value) =>
    key === "$ref" && String(value).startsWith("#/$defs/")
      ? reference(partName(value.slice("#/$defs/".length), name)).$ref
      : value,
  );
}

/** Zod numbers what has no id of its own, in the same way for every list. */
function partName(id: string, owner: string): string {
  return id.replace(/^__schema/, `${owner}Part`).replace(/[^\w.-]/g, "_");
}
