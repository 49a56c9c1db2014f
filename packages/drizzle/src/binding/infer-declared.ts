import type { Many } from "@listwise/core";
import type { At } from "@listwise/core/internal/data";

/**
 * The table that a schema's relation leads to, or a sentence if a `one` is not declared. It is
 * `unknown`, and so left to the check at start-up, for a `many` that may pass through a junction table.
 */
export type DeclaredTable<TSchema, TTable, TName extends string, TEntry> =
  Targets<TSchema, TTable> extends infer TTargets
    ? [TTargets] extends [never]
      ? unknown
      : Single<
            TTargets extends Record<TName, infer TTarget> ? TTarget : never
          > extends infer TTarget
        ? TEntry extends Many<infer TChildren>
          ? [TTarget] extends [never]
            ? unknown
            : keyof TChildren extends
                  | keyof At<At<TTarget, "_">, "columns">
                  | keyof Targets<TSchema, TTarget>
              ? TTarget
              : unknown
          : [TTarget] extends [never]
            ? `The schema has no relation '${TName}'. Declare it there, or give it a table in 'relations'.`
            : TTarget
        : never
    : never;

/** A table's relations by name, each with the table that it leads to. */
type Targets<TSchema, TTable, TEntry = TSchema[keyof TSchema]> = TEntry extends {
  table: { _: { name: At<At<TTable, "_">, "name"> } };
}
  ? TEntry extends { relations: infer TRelations }
    ? {
        [TName in keyof TRelations]: At<
          At<TSchema, At<TRelations[TName], "targetTableName">>,
          "table"
        >;
      }
    : TEntry extends { config(helpers: never): infer TRelations }
      ? {
          [TName in keyof TRelations]: TableNamed<
            TSchema,
            At<TRelations[TName], "referencedTableName">
          >;
        }
      : never
  : never;

type TableNamed<
  TSchema,
  TName,
  TFound = Extract<TSchema[keyof TSchema], { _: { name: TName } }>,
> = [TFound] extends [never] ? unknown : TFound;

/** Tables in two Postgres schemas may have one name. */
type Single<TUnion, TWhole = TUnion> = TUnion extends unknown
  ? [TWhole] extends [TUnion]
    ? TUnion
    : unknown
  : never;
