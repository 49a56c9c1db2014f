import type { Field } from "./field.js";
import type { Schema } from "./schema-type.js";

/** The fields of a list or of a relation, by name. */
export interface Fields {
  readonly [name: string]: Schema | Field | One;
}

/** A to-one relation. Made by {@link one}. */
export interface One<TFields extends Fields = Fields, TNullable extends boolean = boolean> {
  readonly kind: "one";
  readonly fields: TFields;
  readonly options: { readonly nullable?: TNullable };
}

/**
 * A related row, returned as a nested object. Clients filter and sort through it.
 *
 * @example
 * const company = one({ name: field(z.string(), { sort: true }) }, { nullable: true });
 */
export function one<TFields extends Fields, const TNullable extends boolean = false>(
  fields: TFields,
  options: { readonly nullable?: TNullable } = {},
): One<TFields, NoInfer<TNullable>> {
  return { kind: "one", fields, options };
}
