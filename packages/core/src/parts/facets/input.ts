import * as z from "zod";
import type { Model } from "../../contract/model.js";
import { quote } from "../../data/quote.js";
import { suggest } from "../../data/suggest.js";
import type { Issues } from "../../input/issues.js";
import { readNames } from "../../url/parameters.js";
import type { InputPart } from "../part.js";

export const facetsInput: InputPart<string[]> = {
  isEnabledBy: (field) => field.facet,
  parse: parseFacets,
  readUrl: readNames,
  writeUrl: (paths) => paths.join(),
  resultSchema: facetsSchema,
};

/** Returns the valid paths in the contract's order, or undefined if there are none. */
function parseFacets(raw: unknown, model: Model, issues: Issues): string[] | undefined {
  if (!Array.isArray(raw)) {
    const message = `"facets" expects a list of fields, not ${quote(raw)}.`;
    return issues.add("invalid_value", ["facets"], message, raw);
  }
  if (raw.length > model.limits.values) {
    const message = `"facets" takes at most ${model.limits.values} fields, not ${raw.length}.`;
    return issues.add("too_complex", ["facets"], message);
  }
  const allowed = model.fields.filter((field) => field.facet).map((field) => field.path);
  for (const [index, path] of raw.entries()) {
    if (allowed.includes(path)) continue;
    const hint = suggest(typeof path === "string" ? path : "", allowed);
    const code = model.nodes.has(path) ? "invalid_value" : "unknown_field";
    issues.add(code, ["facets", index], `${quote(path)} is not a facet. ${hint}`, path);
  }
  const facets = allowed.filter((path) => raw.includes(path));
  return facets.length > 0 ? facets : undefined;
}

function facetsSchema({ fields }: Model): z.ZodType {
  const entries = fields
    .filter((field) => field.facet)
    .map(({ path, valueSchema, nulls }) => {
      const value = nulls ? z.nullable(valueSchema) : valueSchema;
      return [path, z.array(z.object({ value, count: z.int() })).optional()];
    });
  return z.object(Object.fromEntries(entries));
}
