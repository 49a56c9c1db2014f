import * as z from "zod";
import { describeInput, describeOutput } from "#json-schema";
import type { Model } from "../contract/model.js";
import type { ContractNode } from "../contract/nodes.js";
import { marginSchema } from "../parts/count-shape.js";
import { inputParts, summaryKeys } from "../parts/input-parts.js";
import { type CheckedInput, checkInput } from "../request/parse-input.js";

interface InputDef extends z.core.$ZodLazyDef {
  readonly parse: (raw: unknown) => CheckedInput;
}

/**
 * Parses with our own parser, which can check sizes before it recurses and can suggest near misses.
 * To a converter it is a lazy schema, whose inner one is made only when it is asked for.
 */
const ListInputSchema = z.core.$constructor<z.ZodLazy, InputDef>("ListInput", (schema, def) => {
  const lazy: z.core.$constructor<z.ZodLazy> = z.ZodLazy;
  lazy.init(schema, def);
  schema._zod.parse = (payload) => {
    const { input: value, issues } = def.parse(payload.value);
    for (const { code, path, message, input } of issues) {
      payload.issues.push({ code: "custom", path: [...path], message, input, params: { code } });
    }
    return Object.assign(payload, { value });
  };
});

export function inputSchema(model: Model): z.ZodType {
  return new ListInputSchema({
    type: "lazy",
    getter: () => describeInput(model),
    parse: (raw) => checkInput(raw, model),
  });
}

/** Its JSON Schema has dates and bigints as text, where Zod's own would throw. */
export function pageSchema(model: Model): z.ZodType {
  const schema = outputSchema(model);
  schema._zod.toJSONSchema = () => describeOutput(() => outputSchema(model));
  return schema;
}

export function outputSchema(
  model: Model,
  item: z.core.$ZodType = wholeItemSchema(model),
  input?: object,
): z.ZodType {
  const { inputKeys, pagination, total } = model;
  const summaries = summaryKeys
    .filter((key) => inputKeys.includes(key))
    .flatMap((key) => Object.entries(inputParts[key].resultShape?.(model, input) ?? {}))
    .map(([key, schema]) => [key, schema.optional()]);
  const cursor = z.string().nullable();
  return z.object({
    items: z.array(item),
    ...(total && { total: z.int() }),
    ...(total === true && model.estimate && { totalMargin: marginSchema() }),
    ...(typeof total === "object" && { totalCapped: z.boolean() }),
    ...(pagination === "cursor"
      ? { nextCursor: cursor, prevCursor: cursor }
      : {
          page: z.int(),
          ...(total && { pages: z.int() }),
          limit: z.int(),
          offset: z.int(),
          hasNext: z.boolean(),
          hasPrevious: z.boolean(),
        }),
    ...Object.fromEntries(summaries),
  });
}

function wholeItemSchema({ roots, loose }: Model): z.ZodType {
  return loose ? z.looseObject(itemSchema(roots).shape) : itemSchema(roots);
}

function itemSchema(nodes: readonly ContractNode[]): z.ZodObject {
  const entries = nodes
    .filter((node) => !node.hidden)
    .map((node) => {
      const schema = node.kind === "field" ? node.schema : itemSchema(node.children);
      if (node.kind === "many") return [node.name, z.array(schema)];
      const needsNull = node.nullable && !z.safeParse(schema, null).success;
      return [node.name, needsNull ? z.nullable(schema) : schema];
    });
  return z.object(Object.fromEntries(entries));
}
