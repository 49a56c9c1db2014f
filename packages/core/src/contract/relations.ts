import type { Field } from "./field.js";
import type { ScalarPath } from "./infer-input.js";
import type { Schema } from "./schema-type.js";

/** The fields of a list or of a relation, by name. */
export interface Fields {
  readonly [name: string]: Schema | Field | One | Many;
}

/** A to-one relation. Made by {@link one}. */
export interface One<
  TFields extends Fields = Fields,
  TNullable extends boolean = boolean,
  THidden extends boolean = boolean,
> {
  readonly kind: "one";
  readonly fields: TFields;
  readonly options: { readonly nullable?: TNullable; readonly hidden?: THidden };
}

/** A to-many relation. Made by {@link many}. */
export interface Many<TFields extends Fields = Fields, THidden extends boolean = boolean> {
  readonly kind: "many";
  readonly fields: TFields;
  readonly options: ManyOptions<THidden>;
}

type ManyOptions<THidden, TPath extends string = string> = {
  readonly hidden?: THidden;
  /** The order of the returned rows. Any of their scalars will do, sortable by clients or not. */
  readonly sort?: readonly (TPath | `-${TPath}`)[];
  /** How many rows are returned for each parent. Filters still see them all. */
  readonly limit?: number;
};

/**
 * A related row, returned as a nested object. Clients filter and sort through it.
 *
 * @example
 * const company = one({ name: field(z.string(), { sort: true }) }, { nullable: true });
 */
export function one<
  TFields extends Fields,
  const TNullable extends boolean = false,
  const THidden extends boolean = false,
>(
  fields: TFields,
  options: { readonly nullable?: TNullable; readonly hidden?: THidden } = {},
): One<TFields, NoInfer<TNullable>, NoInfer<THidden>> {
  return { kind: "one", fields, options };
}

/**
 * Related rows, returned as a list. Clients filter by `some`, `every` or `none` of them.
 *
 * @example
 * const posts = many({ title: field(z.string(), { filter: true }) }, { sort: ["title"], limit: 5 });
 */
export function many<TFields extends Fields, const THidden extends boolean = false>(
  fields: TFields,
  options: ManyOptions<THidden, NoInfer<ScalarPath<TFields>>> = {},
): Many<TFields, NoInfer<THidden>> {
  return { kind: "many", fields, options };
}
