import type { FittingOperator, Operator } from "./operators.js";
import type { IsNullable, Schema, SchemaType } from "./schema-type.js";

type SortOption = boolean | { readonly nulls: "first" | "last" };

export interface FieldOptions {
  readonly filter?: boolean | readonly Operator[] | undefined;
  readonly sort?: SortOption | undefined;
}

/** A schema together with what clients may do with it. Made by {@link field}. */
export interface Field<
  TSchema extends Schema = Schema,
  TOperator extends Operator = Operator,
  TSortable extends boolean = boolean,
> {
  readonly kind: "field";
  readonly schema: TSchema;
  readonly options: FieldOptions;
  readonly "~types"?: { readonly operator: TOperator; readonly sortable: TSortable };
}

export type SchemaOperator<TSchema extends Schema> = FittingOperator<
  SchemaType<TSchema>,
  IsNullable<TSchema>
>;

type AllowedOperator<TSchema extends Schema, TFilter> = TFilter extends true
  ? SchemaOperator<TSchema>
  : TFilter extends readonly (infer TOperator extends Operator)[]
    ? Extract<TOperator, SchemaOperator<TSchema>>
    : never;

/**
 * Says how a field can be filtered and sorted. Without options it is what a bare schema is:
 * returned, and filtered by `eq` alone.
 *
 * @example
 * const email = field(z.email(), { filter: ["eq", "icontains"], sort: true });
 */
export function field<
  TSchema extends Schema,
  const TFilter extends boolean | readonly SchemaOperator<TSchema>[] = Extract<
    "eq",
    SchemaOperator<TSchema>
  >[],
  const TSort extends SortOption = false,
>(
  schema: TSchema,
  options: {
    /** The operators that clients may use. `true` allows all that fit the type. */
    readonly filter?: TFilter;
    /** Nulls come last in both directions, unless `nulls` says otherwise. */
    readonly sort?: SchemaType<TSchema> extends "other" ? false : TSort;
  } = {},
): Field<TSchema, AllowedOperator<TSchema, TFilter>, TSort extends false ? false : true> {
  return { kind: "field", schema, options };
}
