import type { JsonSchema, Parameter } from "./types.js";

export function parameter(name: string, description: string, schema: JsonSchema): Parameter {
  const withCommas = schema.type === "array" && ({ style: "form", explode: false } as const);
  return { name, in: "query", description, ...withCommas, schema };
}
