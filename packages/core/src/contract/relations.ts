import type { Fields, Many, ManyOptions, One } from "./fields.js";
import type { ScalarPath } from "./infer-paths.js";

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
