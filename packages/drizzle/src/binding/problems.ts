import type { Fields, Many, One } from "@listwise/core";
import type { Aggregated, WholeRow } from "@listwise/core/internal/contract";
import type { At } from "@listwise/core/internal/data";
import type { SQL, SQLWrapper, Table } from "drizzle-orm";
import type { DialectOf } from "../drizzle-types.js";
import type { DeclaredTable } from "./infer-declared.js";
import type { TableLike } from "./options.js";

/** A sentence for each mismatch between fields and tables that types can tell. Else `never`. */
export type BindingProblems<
  TFields,
  TTable,
  TBinding,
  TSchema = undefined,
  TPrefix extends string = "",
> =
  | {
      [TName in keyof TFields & string]: TFields[TName] extends
        | One<infer TChildren>
        | Many<infer TChildren>
        ? RelationProblems<
            TChildren,
            At<At<TBinding, "relations">, TName>,
            TSchema,
            `${TPrefix}${TName}`,
            TSchema extends undefined
              ? `The relation '${TPrefix}${TName}' needs a table in 'relations'.`
              : DeclaredTable<TSchema, TTable, TName, TFields[TName]>,
            { entry: TFields[TName]; table: TTable; column: At<ColumnsOf<TTable>, TName> }
          >
        : TFields[TName] extends Aggregated
          ? At<At<TBinding, "columns">, TName> extends undefined
            ? never
            : `'${TPrefix}${TName}' is an aggregate, so it takes no entry in 'columns'.`
          : ColumnProblem<
              At<WholeRow<TFields>, TName>,
              ColumnOf<TTable, TBinding, TName>,
              `${TPrefix}${TName}`,
              TTable
            >;
    }[keyof TFields & string]
  | `The binding names '${TPrefix}${Exclude<BoundName<TBinding>, keyof TFields>}', but the contract does not.`;

/** `TDeclared` is the table that the schema has for it, a problem, or `unknown` if types cannot tell. */
type RelationProblems<
  TFields,
  TRelation,
  TSchema,
  TPath extends string,
  TDeclared,
  TParent extends Parent,
> = TRelation extends TableLike
  ? BindingProblems<TFields, TRelation, undefined, TSchema, `${TPath}.`>
  : // A column has a `table` too.
    TRelation extends { table: infer TTable extends TableLike; getSQL?: never }
    ? BindingProblems<TFields, TTable, TRelation, TSchema, `${TPath}.`>
    : [TDeclared] extends [TableLike]
      ? BindingProblems<TFields, TDeclared, TRelation, TSchema, `${TPath}.`>
      : TDeclared extends string
        ? TParent["entry"] extends One
          ? EmbeddedProblems<TFields, TRelation, TSchema, TPath, TDeclared, TParent>
          : TDeclared
        : never;

/** A column of text or numbers that has a relation's name is its foreign key. */
type JsonColumn<TColumn> = TColumn extends { _: { data: string | number | bigint } }
  ? undefined
  : TColumn;

/** A relation's entry in the contract, its parent's table, and the column of its name there. */
interface Parent {
  entry: unknown;
  table: unknown;
  column: unknown;
}

/** For a `one` without a table. The keys of a JSON column are taken on trust. */
type EmbeddedProblems<
  TFields,
  TRelation,
  TSchema,
  TPath extends string,
  TMissing,
  TParent extends Parent,
> = TRelation extends { columns: object }
  ? Exclude<
      BindingProblems<TFields, TParent["table"], TRelation, TSchema, `${TPath}.`>,
      TParent["entry"] extends One<Fields, true> ? `${string} needs .nullable().` : never
    >
  : (TRelation extends undefined ? JsonColumn<TParent["column"]> : TRelation) extends SQLWrapper
    ? never
    : TMissing;

/** A view or subquery is trusted on nulls. */
type ColumnProblem<TValue, TColumn, TPath extends string, TTable> = TColumn extends
  | SQL
  | SQL.Aliased
  ? never
  : TColumn extends { _: { data: infer TData; notNull: infer TNotNull } }
    ? Fits<
        NonNullable<TValue>,
        TData | OtherModes<ColumnKind<TColumn>, TData, TTable>
      > extends false
      ? `The field '${TPath}' and its column have different types.`
      : true extends
            | (TTable extends Table ? false : true)
            | ([TNotNull] extends [true] ? true : false)
        ? never
        : null extends TValue
          ? never
          : `The column of '${TPath}' is nullable, so the field needs .nullable().`
    : TColumn extends SQLWrapper
      ? `The field '${TPath}' is given a select builder. Wrap it in an sql template.`
      : `The field '${TPath}' has no column of that name. Give it one in 'columns'.`;

/** Drizzle 0.x names a column's class, as in "PgDateString", and 1.0 its data, as in "string date". */
export type ColumnKind<TColumn> = TColumn extends {
  _: { columnType: infer TKind };
}
  ? TKind
  : At<At<TColumn, "_">, "dataType">;

type Containing<TPart extends string> = `${string}${TPart}${string}`;

/** What else a kind of column can be read as, whichever mode Drizzle has it in. */
type OtherModes<TKind, TData, TTable> =
  TKind extends Containing<"Json" | "json" | "Custom" | "custom">
    ? never
    : [TData] extends [readonly unknown[]]
      ? readonly unknown[]
      : TKind extends
            | Containing<"Timestamp" | "Date" | "timestamp" | "date">
            | "SQLiteText"
            | ("sqlite" extends DialectOf<TTable> ? "string" : never)
        ? Date | string
        : TKind extends
              | Containing<"Numeric" | "Decimal" | "numeric" | "int64">
              | "number"
              | "number unsigned"
          ? number | bigint | string
          : TKind extends Containing<"Int" | "Serial" | " int" | " uint">
            ? TKind extends "string interval"
              ? never
              : number | bigint
            : never;

/** Either may be the narrower one: an enum over a text column, or a string over a branded one. */
type Fits<TValue, TData> = [TValue] extends [TData]
  ? true
  : [TData] extends [TValue]
    ? true
    : false;

type ColumnOf<TTable, TBinding, TName> =
  At<At<TBinding, "columns">, TName> extends undefined
    ? At<ColumnsOf<TTable>, TName>
    : At<At<TBinding, "columns">, TName>;

export type ColumnsOf<TTable> = TTable extends {
  _: { columns: infer TColumns } | { selectedFields: infer TColumns };
}
  ? TColumns
  : never;

type BoundName<TBinding> = (keyof At<TBinding, "columns"> | keyof At<TBinding, "relations">) &
  string;
