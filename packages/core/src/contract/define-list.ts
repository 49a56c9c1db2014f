import type * as z from "zod";
import { parseInput } from "../input/parse-input.js";
import type { Page } from "../query/page.js";
import { parseSearchParams } from "../url/read-search-params.js";
import { writeSearchParams } from "../url/write-search-params.js";
import type { Input, Item, KeyName, ParsedInput, SortKey } from "./infer.js";
import { buildModel, type ListOptions, type Model } from "./model.js";
import type { FieldDescription } from "./nodes.js";
import type { Fields } from "./one.js";
import { inputSchema, outputSchema } from "./zod-schemas.js";

/** The contract of a list. Made by {@link defineList}. */
export interface List<TFields extends Fields> extends AnyList {
  /** The input as a Zod schema. */
  readonly input: z.ZodType<ParsedInput<TFields>, Input<TFields> | undefined>;
  /** The page as a Zod schema. */
  readonly output: z.ZodType<Page<Item<TFields>>, Page<Item<TFields>>>;
  /** Every field, related ones included, as plain data for building filter UIs. */
  readonly fields: readonly FieldDescription[];
  /** Validates input and fills in its defaults. Throws `ListInputError`. */
  parse(input: unknown): ParsedInput<TFields>;
  /** Reads a query string. Throws `ListInputError`. */
  parseSearchParams(search: string | URLSearchParams): ParsedInput<TFields>;
  /** Writes the shortest query string that reads back as the same input. */
  toSearchParams(input: Input<TFields>): URLSearchParams;
  readonly "~fields": TFields;
}

/** The constraint for code that is generic over lists. */
export interface AnyList {
  readonly "~fields": Fields;
  readonly "~model": Model;
}

export type ListInput<TList extends AnyList> = Input<TList["~fields"]>;
export type ParsedListInput<TList extends AnyList> = ParsedInput<TList["~fields"]>;
export type ListItem<TList extends AnyList> = Item<TList["~fields"]>;
export type ListPage<TList extends AnyList> = Page<ListItem<TList>>;

/**
 * Describes a list once, for the server and the browser alike.
 *
 * @example
 * const userList = defineList({
 *   fields: { id: z.int(), email: field(z.email(), { filter: true, sort: true }) },
 *   key: "id",
 *   defaultSort: ["email"],
 * });
 */
export function defineList<TFields extends Fields>(
  options: ListOptions<TFields, NoInfer<KeyName<TFields>>, NoInfer<SortKey<TFields>>>,
): List<TFields> {
  const model = buildModel(options);
  const list: Record<keyof List<TFields>, unknown> = {
    input: inputSchema(model),
    output: outputSchema(model),
    fields: model.fields.map(({ kind, name, schema, nulls, ...description }) => description),
    parse: (input: unknown) => parseInput(input, model),
    parseSearchParams: (search: string | URLSearchParams) => parseSearchParams(search, model),
    toSearchParams: (input: unknown) => writeSearchParams(parseInput(input, model), model),
    "~fields": options.fields,
    "~model": model,
  };
  // The stages work on the untyped model. The types follow from the same fields, in infer.ts.
  return list as List<TFields>;
}
