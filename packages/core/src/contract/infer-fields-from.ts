import type { AllowedOperator, Field, IsSearchable, SchemaOperator } from "./field.js";
import type { FieldType, StatsType } from "./field-types.js";
import type { Many, One } from "./fields.js";
import type { ElementOf, IsNullable, Schema, SchemaType, Unwrapped } from "./schema-type.js";

/** The compile-time twin of `shapeIn`, but `never` for a schema without properties. */
type ShapeIn<TSchema extends Schema> = Unwrapped<ElementOf<TSchema>>["_zod"]["def"] extends {
  type: "object";
  shape: infer TShape;
}
  ? TShape
  : never;

/** The types that cannot be named, for each use. */
interface ExcludedTypes {
  any: never;
  filterable: "other";
  scalar: "other" | "array";
  stats: Exclude<FieldType, StatsType> | "array";
}

/** Each dotted path of a shape with its schema. A schema may hold itself, so this stops four deep. */
type Entry<TShape, TPrefix extends string = ""> = {
  [TName in keyof TShape & string]: TShape[TName] extends infer TSchema extends Schema
    ?
        | { path: `${TPrefix}${TName}`; schema: TSchema }
        | (TPrefix extends `${string}.${string}.${string}.`
            ? never
            : [ShapeIn<TSchema>] extends [never]
              ? never
              : Entry<ShapeIn<TSchema>, `${TPrefix}${TName}.`>)
    : never;
}[keyof TShape & string];

/** The dotted paths of a shape that suit a use. */
export type ShapePath<TShape, TUse extends keyof ExcludedTypes = "any"> =
  Entry<TShape> extends infer TEntry
    ? TEntry extends { path: infer TPath extends string; schema: infer TSchema extends Schema }
      ? SchemaType<TSchema> extends ExcludedTypes[TUse]
        ? never
        : TPath
      : never
    : never;

export type SearchablePath<TShape> =
  Entry<TShape> extends infer TEntry
    ? TEntry extends { path: infer TPath extends string; schema: infer TSchema extends Schema }
      ? IsSearchable<TSchema> extends true
        ? TPath
        : never
      : never
    : never;

export type LabelledPath<TFacets> = TFacets extends readonly unknown[]
  ? never
  : { [TPath in keyof TFacets]: TFacets[TPath] extends object ? TPath : never }[keyof TFacets] &
      string;

export type FilterOption<TShape> =
  | readonly ShapePath<TShape, "filterable">[]
  | {
      readonly [TEntry in Entry<TShape> as TEntry["path"]]?:
        | boolean
        | readonly SchemaOperator<TEntry["schema"]>[];
    };

/** An inferred object is not checked for excess keys. */
export type NoUnknownKeys<TFilter, TShape> = TFilter extends readonly unknown[]
  ? unknown
  : Record<Exclude<keyof TFilter, ShapePath<TShape>>, "The schema has no such property.">;

interface Named {
  filter: unknown;
  sort: string;
  search: string;
  facet: string;
  label: string;
  stats: string;
  group: string;
  groupLabel: string;
  hidden: string;
}

/** The fields that `fieldsFrom` makes. Conditional, so that declarations spell them out. */
export type FieldsFrom<
  TShape,
  TNamed extends Named,
  TPrefix extends string = "",
> = TShape extends unknown
  ? {
      -readonly [TName in keyof TShape & string]: EntryFrom<
        Extract<TShape[TName], Schema>,
        TNamed,
        `${TPrefix}${TName}`
      >;
    }
  : never;

type EntryFrom<TSchema extends Schema, TNamed extends Named, TPath extends string> = [
  Extract<NamedPath<TNamed>, `${TPath}.${string}`>,
] extends [never]
  ? Field<
      TSchema,
      AllowedOperator<TSchema, FilterOf<TNamed["filter"], TPath>>,
      Traits<TNamed, TPath>
    >
  : Unwrapped<TSchema>["_zod"]["def"]["type"] extends "array"
    ? Many<FieldsFrom<ShapeIn<TSchema>, TNamed, `${TPath}.`>, IsHidden<TNamed, TPath>>
    : One<
        FieldsFrom<ShapeIn<TSchema>, TNamed, `${TPath}.`>,
        IsNullable<TSchema>,
        IsHidden<TNamed, TPath>
      >;

type TraitName = Exclude<keyof Named, "filter">;

type NamedPath<TNamed extends Named> =
  | TNamed[TraitName]
  | (TNamed["filter"] extends readonly (infer TPath)[] ? TPath : keyof TNamed["filter"]);

type FilterOf<TFilter, TPath> = TFilter extends readonly (infer TListed)[]
  ? TPath extends TListed
    ? true
    : false
  : TFilter[TPath & keyof TFilter];

type Traits<TNamed extends Named, TPath> = {
  [TTrait in TraitName]: TPath extends TNamed[TTrait] ? TTrait : never;
}[TraitName];

type IsHidden<TNamed extends Named, TPath> = TPath extends TNamed["hidden"] ? true : false;
