import * as z from "zod";
import type { Model } from "../contract/model.js";

export function marginSchema(): z.ZodType {
  return z
    .int()
    .optional()
    .describe(
      "Present if the count is an estimate. The true one is within this margin 95 times in 100.",
    );
}

/** The members that count the rows of a facet's value or of a group. */
export function countShape({ estimate }: Model): Record<string, z.ZodType> {
  return { count: z.int(), ...(estimate && { margin: marginSchema() }) };
}
