import * as z from "zod";
import type { JsonSchema } from "./as-sent.js";

/** A Zod schema that stands for a JSON Schema. It is only converted, and never parses. */
export function stated(json: JsonSchema): z.ZodType {
  const schema = z.unknown();
  schema._zod.toJSONSchema = () => ({ ...json });
  return schema;
}
