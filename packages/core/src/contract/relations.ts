import type { Field } from "./field.js";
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
  readonly options: { readonly hidden?: THidden };
}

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
 * const posts = many({ title: field(z.string(), { filter: true }) }, { hidden: true });
 */
export function many<TFields extends Fields, const THidden extends boolean = false>(
  fields: TFields,
  options: { readonly hidden?: THidden } = {},
): Many<TFields, NoInfer<THidden>> {
  return { kind: "many", fields, options };
}
