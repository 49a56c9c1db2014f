import * as z from "zod";
import type { Model } from "../contract/model.js";
import { own } from "../data/plain-object.js";
import { describeAsSent } from "./as-sent.js";
import { describeFilter } from "./filter-schema.js";
import { describeKeys } from "./key-schemas.js";
import { stated } from "./stated.js";
import { describeFacets, describeGroups } from "./summary-schemas.js";

// What `#json-schema` is, except in a browser's bundle.

/** A list's input in Zod's own terms, so that Zod writes the references of its recursion for each draft. */
export function describeInput(model: Model): z.ZodType {
  const keys = describeKeys(model);
  const others: Record<string, () => z.ZodType> = {
    filter: () => describeFilter(model),
    facets: () => describeFacets(model),
    groups: () => describeGroups(model),
    cursor: () => stated(keys.cursor).nullable(),
    direction: () =>
      z
        .enum(["forward", "backward"])
        .describe("tRPC's infinite queries send this. It changes nothing."),
  };
  const entries = model.inputKeys.map((key) => [
    key,
    (others[key]?.() ?? stated({ ...own(keys, key) })).optional(),
  ]);
  // The hooks send hints under such names.
  return z
    .strictObject(Object.fromEntries(entries))
    .meta({ patternProperties: { "^~(total|rows|facets)$": {} } });
}

export function describeOutput(page: () => z.ZodType): unknown {
  return describeAsSent(page());
}
