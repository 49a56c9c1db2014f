import type { Many, One } from "./fields.js";
import type { Aggregated } from "./infer-aggregate.js";
import type { LooseMark, SchemaOf, TraitOf, Undeclared } from "./infer-entry.js";
import type { SchemaValue } from "./schema-type.js";

/** One returned row, for a set of fields. For a list, use `ListItem`. */
export type Item<TFields> = {
  -readonly [TName in keyof TFields as "hidden" extends TraitOf<TFields[TName]>
    ? never
    : TName]: TFields[TName] extends One<infer TChildren, infer TNullable>
    ? Item<TChildren> | (TNullable extends true ? null : never)
    : TFields[TName] extends Many<infer TChildren>
      ? Item<TChildren>[]
      : SchemaValue<SchemaOf<TFields[TName]>>;
} & (TFields extends LooseMark ? Undeclared : unknown) & {};

/** A stored row: with its hidden fields, and without its aggregates. */
export type WholeRow<TFields> = {
  readonly [TName in keyof TFields as TFields[TName] extends Aggregated
    ? never
    : TName]: TFields[TName] extends One<infer TChildren, infer TNullable>
    ? WholeRow<TChildren> | (TNullable extends true ? null : never)
    : TFields[TName] extends Many<infer TChildren>
      ? readonly WholeRow<TChildren>[]
      : SchemaValue<SchemaOf<TFields[TName]>>;
} & {};

/** Whether to count the matching rows, or to count no further than a number. */
export type TotalOption = boolean | { readonly upTo: number };

/** What identifies a row: the value of its key, or an object of them for a composite key. */
export type KeyOf<TFields, TKey extends string, TEach = TKey> = TEach extends unknown
  ? [TKey] extends [TEach]
    ? KeyValue<TFields, TKey>
    : { readonly [TName in TKey]: KeyValue<TFields, TName> }
  : never;

type KeyValue<TFields, TName> = TName extends keyof TFields
  ? SchemaValue<SchemaOf<TFields[TName]>>
  : unknown;
