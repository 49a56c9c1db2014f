import type { CursorPage, Facet, OffsetPage, Page } from "../run/page.js";
import type { LooseMark, Relation, SchemaOf, TraitOf, Undeclared } from "./infer-entry.js";
import type { IfAny, PathWith } from "./infer-input.js";
import type { Many, One } from "./relations.js";
import type { ElementOf, SchemaType, SchemaValue } from "./schema-type.js";

/** One returned row. */
export type Item<TFields> = {
  -readonly [TName in keyof TFields as "hidden" extends TraitOf<TFields[TName]>
    ? never
    : TName]: TFields[TName] extends One<infer TChildren, infer TNullable>
    ? Item<TChildren> | (TNullable extends true ? null : never)
    : TFields[TName] extends Many<infer TChildren>
      ? Item<TChildren>[]
      : SchemaValue<SchemaOf<TFields[TName]>>;
} & (TFields extends LooseMark ? Undeclared : unknown) & {};

/** A row with its hidden fields too. */
export type WholeRow<TFields> = {
  readonly [TName in keyof TFields]: TFields[TName] extends One<infer TChildren, infer TNullable>
    ? WholeRow<TChildren> | (TNullable extends true ? null : never)
    : TFields[TName] extends Many<infer TChildren>
      ? readonly WholeRow<TChildren>[]
      : SchemaValue<SchemaOf<TFields[TName]>>;
} & {};

/** Whether to count the matching rows, or to count no further than a number. */
export type TotalOption = boolean | { readonly upTo: number };

/** The page of a list. An undefined `TTotal` is the default of its pagination. */
export type PageOf<TFields, TPagination, TTotal, TItem> = (TPagination extends "cursor"
  ? CursorPage<TItem> & (TTotal extends false | undefined ? unknown : { total: number })
  : TTotal extends false
    ? OffsetPage<TItem>
    : Page<TItem>) &
  (TTotal extends object ? CappedTotal : unknown) &
  IfAny<TFields, "facet", { facets?: Facets<TFields> }>;

export interface CappedTotal {
  /** Whether more rows match than `total` says, because counting stopped at `upTo`. */
  totalCapped: boolean;
}

/** The facets that the input asked for. */
export type Facets<TFields> = {
  [TPath in PathWith<TFields, "facet">]?: Facet<FacetValue<TFields, TPath>>[];
};

/** A facet counts nulls only where a row has one value: not in arrays, nor through `many`. */
type FacetValue<TFields, TPath> = TPath extends `${infer TName}.${infer TRest}`
  ? TFields[TName & keyof TFields] extends One<infer TChildren, infer TNullable>
    ? FacetValue<TChildren, TRest> | (TNullable extends true ? null : never)
    : TFields[TName & keyof TFields] extends Relation<infer TChildren>
      ? NonNullable<FacetValue<TChildren, TRest>>
      : never
  : FieldValue<TFields[TPath & keyof TFields]>;

type FieldValue<TEntry> =
  SchemaType<SchemaOf<TEntry>> extends "array"
    ? NonNullable<SchemaValue<ElementOf<SchemaOf<TEntry>>>>
    : SchemaValue<SchemaOf<TEntry>>;

/** What identifies a row: the value of its key, or an object of them for a composite key. */
export type KeyOf<TFields, TKey extends string, TEach = TKey> = TEach extends unknown
  ? [TKey] extends [TEach]
    ? KeyValue<TFields, TKey>
    : { readonly [TName in TKey]: KeyValue<TFields, TName> }
  : never;

type KeyValue<TFields, TName> = TName extends keyof TFields
  ? SchemaValue<SchemaOf<TFields[TName]>>
  : unknown;
