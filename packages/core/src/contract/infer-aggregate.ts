import type { AggregateKind } from "./aggregate.js";
import type { StatsType } from "./field-types.js";
import type { Relation, SchemaOf } from "./infer-entry.js";
import type { IsNullable, SchemaType } from "./schema-type.js";

/** What `field()` adds to the type of an aggregate. */
export type Aggregated<TOption = object> = { readonly "~aggregate": TOption };

/**
 * Has the compiler spell out what is wrong with the aggregates of some fields. The first member lets
 * generic code through, for which it cannot tell.
 */
export type CheckedAggregates<TFields> =
  | { readonly fields?: WithoutAggregates }
  | ([AggregateProblems<TFields>] extends [never]
      ? unknown
      : { readonly fields?: AggregateProblems<TFields> });

interface WithoutAggregates {
  readonly [name: string]:
    | { readonly _zod: unknown }
    | { readonly kind: "field"; readonly "~aggregate"?: undefined }
    | Relation<WithoutAggregates>;
}

type AggregateProblems<TFields, TPrefix extends string = ""> = string extends keyof TFields
  ? never
  : {
      [TName in keyof TFields & string]: TFields[TName] extends Relation<infer TChildren>
        ? AggregateProblems<TChildren, `${TPrefix}${TName}.`>
        : TFields[TName] extends Aggregated<infer TOption>
          ? InSentence<`${TPrefix}${TName}`, Problem<TFields, TFields[TName], TOption>>
          : never;
    }[keyof TFields & string];

type InSentence<TPath extends string, TProblem> = TProblem extends string
  ? `The aggregate '${TPath}' ${TProblem}.`
  : never;

type Problem<
  TFields,
  TEntry,
  TOption,
  TKind = keyof TOption & AggregateKind,
> = TKind extends keyof TOption
  ? TOption[TKind] extends infer TPath extends string
    ? string extends TPath
      ? never
      : Walk<TFields, TPath> extends { end: infer TEnd; rows: infer TRows }
        ? [TRows] extends [never]
          ? `needs a many() on the path '${TPath}'`
          : KindProblem<TKind, TEntry, TEnd> | WhereProblem<TOption, TRows>
        : `names '${TPath}', which is not declared beside it`
    : never
  : never;

/** The entry at the end of a path, and the fields of the last `many` on it. */
type Walk<TFields, TPath, TRows = never> = TPath extends `${infer TName}.${infer TRest}`
  ? TName extends keyof TFields
    ? TFields[TName] extends Relation<infer TChildren>
      ? Walk<TChildren, TRest, RowsOf<TFields[TName], TRows>>
      : undefined
    : undefined
  : TPath extends keyof TFields
    ? { end: TFields[TPath]; rows: RowsOf<TFields[TPath], TRows> }
    : undefined;

type RowsOf<TEntry, TElse> = TEntry extends { kind: "many"; fields: infer TRows } ? TRows : TElse;

type KindProblem<TKind, TEntry, TEnd> = TKind extends "count"
  ? TEnd extends Relation
    ? TypeProblem<TEntry, "number">
    : "counts rows, so its path must end in a relation"
  : TEnd extends Relation
    ? "needs a path that ends in a field"
    : SchemaType<SchemaOf<TEnd>> extends infer TType extends StatsType
      ? [TKind, TType] extends ["sum" | "avg", "timestamp" | "day"]
        ? "needs a number to add up"
        :
            | TypeProblem<TEntry, [TKind, TType] extends ["avg", "bigint"] ? "decimal" : TType>
            | NullProblem<TKind, TEntry>
      : "needs a number, a timestamp or a day";

type TypeProblem<TEntry, TType extends StatsType> =
  SchemaType<SchemaOf<TEntry>> extends TType ? never : `needs the schema ${SchemaNames[TType]}`;

interface SchemaNames {
  int: "z.int()";
  number: "z.int() or z.number()";
  bigint: "z.bigint()";
  decimal: "decimal()";
  timestamp: "z.date()";
  day: "z.iso.date()";
}

type NullProblem<TKind, TEntry> = TKind extends "sum"
  ? never
  : IsNullable<SchemaOf<TEntry>> extends true
    ? never
    : "is null without rows, so its schema needs .nullable()";

/** Operators and values are checked at start-up. */
type WhereProblem<TOption, TRows> = TOption extends { where: infer TWhere }
  ? string extends keyof TWhere
    ? never
    : `has '${Exclude<keyof TWhere & string, keyof TRows | "AND" | "OR" | "NOT">}' in its where, which its rows do not declare`
  : never;
