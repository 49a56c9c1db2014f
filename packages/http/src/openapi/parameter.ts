import type { JsonSchema, OpenApiParameter } from "./types.js";

export function parameter(name: string, description: string, schema: JsonSchema): OpenApiParameter {
  const withCommas = schema.type === "array" && ({ style: "form", explode: false } as const);
  return { name, in: "query", description, ...withCommas, schema };
}
