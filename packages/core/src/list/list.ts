import type * as z from "zod";
import type { AnyList } from "../contract/any-list.js";
import type { Fields } from "../contract/fields.js";
import type { CheckedAggregates } from "../contract/infer-aggregate.js";
import type { WithEstimate } from "../contract/infer-entry.js";
import type { Item, TotalOption } from "../contract/infer-item.js";
import type { KeyName, Pagination, SortKey } from "../contract/infer-paths.js";
import type { ListOptions } from "../contract/model.js";
import type { FieldDescription } from "../contract/nodes.js";
import type { Input, ParsedInput } from "../request/infer-input.js";
import type { PageOf } from "../request/infer-page.js";

/** The contract of a list. Made by `defineList`. */
export interface List<
  TFields extends Fields,
  TPagination extends Pagination = "offset",
  TTotal extends TotalOption | undefined = undefined,
  TKey extends string = string,
> extends AnyList {
  /** The input as a Zod schema. */
  readonly input: z.ZodType<
    ParsedInput<TFields, TPagination>,
    Input<TFields, TPagination> | undefined
  >;
  /** The page as a Zod schema. */
  readonly output: z.ZodType<
    PageOf<TFields, TPagination, TTotal, Item<TFields>>,
    PageOf<TFields, TPagination, TTotal, Item<TFields>>
  >;
  /** Every field, related ones included, as plain data for building filter UIs. */
  readonly fields: readonly FieldDescription[];
  /** Validates input and fills in its defaults. Throws `ListInputError`. */
  parse(input: unknown): ParsedInput<TFields, TPagination>;
  /** Reads a query string. Throws `ListInputError`. */
  parseSearchParams(search: string | URLSearchParams): ParsedInput<TFields, TPagination>;
  /** Writes the shortest query string that reads back as the same input. */
  toSearchParams(input: Input<TFields, TPagination>): URLSearchParams;
  /**
   * Makes another list from this one. `fields`, `limit`, `limits` and `aliases` are merged by
   * name, and the other options are replaced.
   *
   * @example
   * const userFeed = userList.extend({ fields: { bio: z.string() }, pagination: "cursor" });
   */
  extend<
    TMore extends Fields = Record<never, never>,
    TNewPagination extends Pagination = TPagination,
    TNewTotal extends TotalOption | undefined = TTotal,
    const TNewKey extends KeyName<Merged<TFields, TMore>> & {} = never,
    TEstimate extends boolean = false,
  >(
    overrides: Partial<ListOptions<TMore, TNewKey, NoInfer<SortKey<Merged<TFields, TMore>> & {}>>> &
      Paging<TNewPagination, TNewTotal, TEstimate> &
      NoInfer<CheckedAggregates<Merged<TFields, TMore>>>,
  ): List<
    WithEstimate<Merged<TFields, TMore>, NoInfer<TEstimate>>,
    NoInfer<TNewPagination>,
    NoInfer<TNewTotal>,
    [TNewKey] extends [never] ? TKey : NoInfer<TNewKey>
  >;
  readonly "~fields": TFields;
  readonly "~key": readonly TKey[];
  readonly "~paging": { readonly pagination: TPagination; readonly total: TTotal };
}

export interface Paging<TPagination, TTotal, TEstimate = false> {
  readonly pagination?: TPagination;
  readonly total?: TTotal;
  readonly estimate?: TEstimate;
}

type Merged<TFields extends Fields, TMore extends Fields> = {
  [TName in keyof TFields | keyof TMore]: TName extends keyof TMore
    ? TMore[TName]
    : TFields[TName & keyof TFields];
} & {};
