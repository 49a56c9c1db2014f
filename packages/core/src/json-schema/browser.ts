import * as z from "zod";

// What `#json-schema` is in a browser's bundle, which should not pay for what only servers ask.

export function describeInput(): z.ZodType {
  return z
    .unknown()
    .describe("Convert a list's input on the server. A browser's bundle lacks its schema.");
}

/** Leaves the page to Zod, which cannot convert a date or a bigint. */
export function describeOutput(): undefined {}
