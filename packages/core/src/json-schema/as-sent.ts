import * as z from "zod";

export type JsonSchema = { [keyword: string]: unknown };

/** JSON has neither, and a number would round a bigint. */
export const sentAsText: Record<"date" | "bigint", JsonSchema> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "string", format: "int64" },
};

/** Describes a result as JSON carries it. */
export function describeAsSent(schema: z.ZodType): z.core.JSONSchema.BaseSchema {
  const { $schema, ...described } = z.toJSONSchema(schema, {
    unrepresentable: "any",
    override: asSent,
  });
  return described;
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
