import type * as z from "zod";
import type { AnyList } from "../contract/any-list.js";
import type { Model } from "../contract/model.js";
import type { ParsedListInput } from "../request/infer-input.js";
import { callSchema, type ListToolCall } from "./call-schema.js";
import { describeTool } from "./describe-tool.js";
import { readCall } from "./read-call.js";

/** What {@link listTool} returns: the parts that an SDK needs to offer a list to a model. */
export interface ListTool<TList extends AnyList> {
  /** Names the fields, and what may be asked of each. */
  readonly description: string;
  readonly inputSchema: z.ZodObject & z.ZodType<ListToolCall, ListToolCall>;
  /** Turns a call into the list's input. Throws `ListInputError`, whose message a model can act on. */
  toInput(call: unknown): ParsedListInput<TList>;
}

/** More rows would crowd out the rest of a model's context. */
const mostRows = 100;

/**
 * Describes a list as a tool for a language model.
 *
 * @example
 * const { description, inputSchema, toInput } = listTool(filmList);
 * const execute = (call: unknown) => listQuery(filmSource, toInput(call)).page(db);
 */
export function listTool<TList extends AnyList>(list: TList): ListTool<TList>;
export function listTool(list: AnyList): Record<keyof ListTool<AnyList>, unknown> {
  const { limit } = list["~model"];
  const model: Model = {
    ...list["~model"],
    limit: { default: Math.min(limit.default, mostRows), max: Math.min(limit.max, mostRows) },
  };
  const shape = callSchema(model, { checksNames: false });
  return {
    description: describeTool(model),
    inputSchema: callSchema(model, { checksNames: true }),
    toInput: (call: unknown) => readCall(call, shape, model),
  };
}
