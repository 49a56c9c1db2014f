import type { AnyList } from "../contract/any-list.js";
import type { Fields } from "../contract/fields.js";
import type { CheckedAggregates } from "../contract/infer-aggregate.js";
import type { WithEstimate } from "../contract/infer-entry.js";
import type { TotalOption } from "../contract/infer-item.js";
import type { KeyName, Pagination, SortKey } from "../contract/infer-paths.js";
import type { ListOptions, Model } from "../contract/model.js";
import { parseInput } from "../request/parse-input.js";
import { parseSearchParams } from "../request/read-search-params.js";
import { toSearchParams } from "../request/write-search-params.js";
import { buildModel } from "./build-model.js";
import type { List, Paging } from "./list.js";
import { inputSchema, pageSchema } from "./zod-schemas.js";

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
export function defineList<
  TFields extends Fields,
  TPagination extends Pagination = "offset",
  TTotal extends TotalOption | undefined = undefined,
  const TKey extends KeyName<TFields> & {} = KeyName<TFields> & {},
  TEstimate extends boolean = false,
>(
  options: ListOptions<TFields, TKey, NoInfer<SortKey<TFields> & {}>> &
    Paging<TPagination, TTotal, TEstimate> &
    NoInfer<CheckedAggregates<TFields>>,
): List<
  WithEstimate<TFields, NoInfer<TEstimate>>,
  NoInfer<TPagination>,
  NoInfer<TTotal>,
  NoInfer<TKey>
>;
// The stages work on the untyped model. The types follow from the same fields, in infer-*.ts.
export function defineList(options: ListOptions): AnyList {
  return createList(options, buildModel);
}

export function createList(
  options: ListOptions,
  build: (options: ListOptions) => Model,
): AnyList & Record<keyof List<Fields>, unknown> {
  const model = build(options);
  return {
    input: inputSchema(model),
    output: pageSchema(model),
    fields: model.fields
      .filter((field) => !field.untyped)
      .map(
        ({ kind, name, schema, valueSchema, nulls, coerce, weight, aggregate, ...description }) =>
          description,
      ),
    parse: (input: unknown) => parseInput(input, model),
    parseSearchParams: (search: string | URLSearchParams) => parseSearchParams(search, model),
    toSearchParams: (input: unknown) => toSearchParams(input, model),
    extend: (overrides: Partial<ListOptions>) =>
      createList(
        {
          ...options,
          ...overrides,
          fields: { ...options.fields, ...overrides.fields },
          limit: { ...options.limit, ...overrides.limit },
          limits: { ...options.limits, ...overrides.limits },
          aliases: { ...options.aliases, ...overrides.aliases },
        },
        build,
      ),
    "~fields": options.fields,
    "~key": model.key,
    "~paging": { pagination: model.pagination, total: options.total },
    "~model": model,
  };
}
