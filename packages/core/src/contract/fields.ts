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
  readonly options: ManyOptions<THidden>;
}

export type ManyOptions<THidden, TPath extends string = string> = {
  readonly hidden?: THidden;
  /** The order of the returned rows. Any of their scalars will do, sortable by clients or not. */
  readonly sort?: readonly (TPath | `-${TPath}`)[];
  /** How many rows are returned for each parent. Filters still see them all. */
  readonly limit?: number;
};
