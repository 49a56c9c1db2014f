import type { Facet } from "../../backend/summary.js";
import type { One } from "../../contract/fields.js";
import type { IfEstimated, Relation, SchemaOf } from "../../contract/infer-entry.js";
import type { IfAny, PathsByName, PathWith } from "../../contract/infer-paths.js";
import type { ElementOf, SchemaType, SchemaValue } from "../../contract/schema-type.js";

export interface FacetTypes<TFields> {
  input: IfAny<TFields, "facet", FacetInput<TFields>>;
  parsed: IfAny<TFields, "facet", { facets?: PathWith<TFields, "facet">[] }>;
  page: IfAny<
    TFields,
    "facet",
    {
      facets?: Facets<TFields>;
      /** The facets that have more values than their limit, or whose sample may lack rare ones. It is left out if there are none. */
      truncatedFacets?: PathWith<TFields, "facet">[];
    }
  >;
}

/** The `facets` key of the input, for a list that has facets. */
export interface FacetInput<TFields> {
  /** The fields whose values to count. */
  facets?:
    | readonly (
        | PathsByName<TFields, "facet">[keyof TFields & string]
        | {
            path: PathsByName<TFields, "facet">[keyof TFields & string];
            /** Keeps the values whose label has these words. Without a label, it looks in the value. */
            search?: string | undefined;
            /** The most values to return, besides those that the filter chooses. */
            limit?: number | undefined;
          }
      )[]
    | undefined;
}

/** The facets that the input asked for. */
export type Facets<TFields> = {
  [TPath in PathWith<TFields, "facet">]?: ((TPath extends PathWith<TFields, "label">
    ? { value: FacetValue<TFields, TPath>; label: string | null; count: number }
    : Facet<FacetValue<TFields, TPath>>) &
    Margin<TFields>)[];
};

export type Margin<TFields> = IfEstimated<
  TFields,
  {
    /** Present if `count` is an estimate. The true count is within this margin 95 times in 100. */
    margin?: number;
  }
>;

/** A facet counts nulls only where a row has one value: not in arrays, nor through `many`. */
export type FacetValue<TFields, TPath> = TPath extends `${infer TName}.${infer TRest}`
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
