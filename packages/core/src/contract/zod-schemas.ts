import * as z from "zod";
import { checkInput } from "../input/parse-input.js";
import type { Model } from "./model.js";
import type { ContractNode } from "./nodes.js";

/** Wraps our own parser, which can check sizes before it recurses and can suggest near misses. */
export function inputSchema(model: Model): z.ZodType {
  return z.unknown().transform((raw, context) => {
    const { input, issues } = checkInput(raw, model);
    for (const { code, path, message, input } of issues) {
      context.issues.push({ code: "custom", path: [...path], message, input, params: { code } });
    }
    return input;
  });
}

export function outputSchema(model: Model): z.ZodType {
  return z.object({
    items: z.array(itemSchema(model.roots)),
    total: z.int(),
    page: z.int(),
    pages: z.int(),
    limit: z.int(),
    offset: z.int(),
    hasNext: z.boolean(),
    hasPrevious: z.boolean(),
  });
}

function itemSchema(nodes: readonly ContractNode[]): z.ZodType {
  const entries = nodes.map((node) => {
    const schema = node.kind === "one" ? itemSchema(node.children) : node.schema;
    return [node.name, node.nullable ? z.nullable(schema) : schema];
  });
  return z.object(Object.fromEntries(entries));
}
