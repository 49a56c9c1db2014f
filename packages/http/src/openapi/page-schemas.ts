import type { Model } from "@listwise/core/internal/contract";
import { outputSchema } from "@listwise/core/internal/request";
import * as z from "zod";
import type { JsonSchema } from "./types.js";

export function reference(name: string): JsonSchema {
  return { $ref: `#/components/schemas/${name}` };
}

/** JSON has neither, and a number would round a bigint. */
export const sentAsText: Record<"date" | "bigint", JsonSchema> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "string", format: "int64" },
};

/** The page, its item, and whatever Zod defines apart because it has an id or holds itself. */
export function pageSchemas(
  model: Model,
  name: string,
  item: z.core.$ZodType | undefined,
): Record<string, JsonSchema> {
  const {
    $schema,
    $defs = {},
    ...page
  } = z.toJSONSchema(outputSchema(model, item), {
    unrepresentable: "any",
    override: asSent,
  });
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

function asSent(context: { zodSchema: z.core.$ZodTypes; jsonSchema: JsonSchema }): void {
  const { zodSchema, jsonSchema: schema } = context;
  const { type } = zodSchema._zod.def;
  if (type === "date" || type === "bigint") Object.assign(schema, sentAsText[type]);
  // A client that was generated today must go on working when a field is added.
  if (schema.additionalProperties === false) delete schema.additionalProperties;
  // These say nothing new, and tools make unreadable examples of them.
  if (schema.format) delete schema.pattern;
  if (schema.minimum === Number.MIN_SAFE_INTEGER) delete schema.minimum;
  if (schema.maximum === Number.MAX_SAFE_INTEGER) delete schema.maximum;
}
