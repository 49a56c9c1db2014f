import * as z from "zod";
import type { Schema } from "./schema-type.js";

/** What `meta()` or `describe()` says, whether it was called before `nullable()` and `array()` or after. */
export function readMetadata(schema: Schema, key: "title" | "description"): string | undefined {
  const { innerType, element } = Object(schema._zod.def);
  const inner = innerType ?? element;
  return z.globalRegistry.get(schema)?.[key] || (inner && readMetadata(inner, key));
}
