import { expectTypeOf } from "vitest";
import * as z from "zod";
import { defineList, field, type ParsedListInput } from "../index.js";
import { type ListToolCall, listTool } from "./index.js";

const list = defineList({ fields: { id: field(z.int(), { sort: true }) }, key: "id" });
const { inputSchema, toInput } = listTool(list);

expectTypeOf(toInput({})).toEqualTypeOf<ParsedListInput<typeof list>>();
expectTypeOf<z.infer<typeof inputSchema>>().toExtend<ListToolCall>();
// @ts-expect-error: it takes a list, and not its schema
listTool(list.input);
