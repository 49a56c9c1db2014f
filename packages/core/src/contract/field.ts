import type { AggregateOption } from "./aggregate.js";
import type { IdType, StatsType, TextType } from "./field-types.js";
import type { FittingOperator, Operator } from "./operators.js";
import type { ElementOf, IsNullable, Schema, SchemaType } from "./schema-type.js";

type SortOption = boolean | { readonly nulls: "first" | "last" };

export type SearchOption =
  boolean | "exact" | { readonly weight?: number; readonly exact?: boolean };

type FacetOption = boolean | { readonly label: string };

export interface FieldOptions {
  readonly filter?: boolean | readonly Operator[] | undefined;
  readonly sort?: SortOption | undefined;
  readonly search?: SearchOption | undefined;
  readonly facet?: FacetOption | undefined;
  readonly stats?: boolean | undefined;
  readonly group?: FacetOption | undefined;
  readonly required?: boolean | undefined;
  readonly hidden?: boolean | undefined;
  readonly aggregate?: AggregateOption | undefined;
}

export const fieldOptionNames: readonly (keyof FieldOptions)[] = [
  "filter",
  "sort",
  "search",
  "facet",
  "stats",
  "group",
  "required",
  "hidden",
  "aggregate",
];

/** The options of a field that change the list's types. */
export type Trait =
  "sort" | "search" | "facet" | "label" | "stats" | "group" | "groupLabel" | "hidden";

/** A schema together with what clients may do with it. Made by {@link field}. */
export interface Field<
  TSchema extends Schema = Schema,
  TOperator extends Operator = Operator,
  TTrait extends Trait = Trait,
> {
  readonly kind: "field";
  readonly schema: TSchema;
  readonly options: FieldOptions;
  readonly "~types"?: { readonly operator: TOperator; readonly trait: TTrait };
}

export type SchemaOperator<TSchema extends Schema> = FittingOperator<
  SchemaType<TSchema>,
  IsNullable<TSchema>
>;

export type AllowedOperator<TSchema extends Schema, TFilter> = TFilter extends true
  ? SchemaOperator<TSchema>
  : TFilter extends readonly (infer TOperator extends Operator)[]
    ? Extract<TOperator, SchemaOperator<TSchema>>
    : never;

/** The compiler cannot tell `int` from `number`, so a searched fraction is refused only at start-up. */
export type IsSearchable<TSchema extends Schema> =
  SchemaType<TSchema> extends TextType | IdType | "number"
    ? true
    : SchemaType<ElementOf<TSchema>> extends TextType
      ? true
      : false;

type TraitIf<TOption, TTrait extends Trait> = TOption extends false ? never : TTrait;

/**
 * Says what clients may do with a field. Without options it is what a bare schema is: returned,
 * and filtered by `eq` alone.
 *
 * @example
 * const email = field(z.email(), { filter: ["eq", "icontains"], sort: true, search: true });
 */
export function field<
  TSchema extends Schema,
  const TFilter extends boolean | readonly SchemaOperator<TSchema>[] = Extract<
    "eq",
    SchemaOperator<TSchema>
  >[],
  const TSort extends SortOption = false,
  const TSearch extends SearchOption = false,
  const TFacet extends FacetOption = false,
  const THidden extends boolean = false,
  const TStats extends boolean = false,
  const TGroup extends FacetOption = false,
  const TAggregate extends AggregateOption | undefined = undefined,
>(
  schema: TSchema,
  options?: {
    /** The operators that clients may use. `true` allows all that fit the type. */
    readonly filter?: TFilter;
    /** Nulls come last in both directions, unless `nulls` says otherwise. */
    readonly sort?: SchemaType<TSchema> extends "array" | "other"
      ? false | "Only a scalar can be sorted."
      : TSort;
    /** Lets `search` look in it. With `"exact"`, it ignores only case, as `icontains` does. A `weight` favours it in a ranked search. */
    readonly search?: IsSearchable<TSchema> extends true
      ? TSearch
      : false | "Only text, an array of text, a whole number or an id can be searched.";
    /** Lets clients ask how many rows have each value. `label` names the sibling field to show for it. */
    readonly facet?: SchemaType<ElementOf<TSchema>> extends "timestamp" | "array" | "other"
      ? false | "A timestamp or an object cannot be a facet."
      : TFacet;
    /** Lets clients ask for its minimum and maximum, and for a number's sum and average. */
    readonly stats?: SchemaType<TSchema> extends StatsType
      ? TStats
      : false | "Only a number, a timestamp or a day has stats.";
    /** Lets clients group the matching rows by it. `label` names the sibling field to show for a value. */
    readonly group?: SchemaType<ElementOf<TSchema>> extends "array" | "other"
      ? false | "An object cannot be grouped."
      : TGroup;
    /** Refuses input that does not narrow the list by it. */
    readonly required?: boolean;
    /** Usable in filters, but never returned. */
    readonly hidden?: THidden;
    /** Computes it from related rows, as in `{ sum: "payments.amount" }`. The source needs no entry for it. */
    readonly aggregate?: TAggregate;
  },
): Field<
  TSchema,
  AllowedOperator<TSchema, TFilter>,
  | TraitIf<TSort, "sort">
  | TraitIf<TSearch, "search">
  | TraitIf<TFacet, "facet">
  | (TFacet extends object ? "label" : never)
  | TraitIf<TStats, "stats">
  | TraitIf<TGroup, "group">
  | (TGroup extends object ? "groupLabel" : never)
  | TraitIf<THidden, "hidden">
> &
  NoInfer<TAggregate extends object ? { readonly "~aggregate": TAggregate } : unknown>;
export function field(schema: Schema, options: object = {}): Field {
  return { kind: "field", schema, options };
}
