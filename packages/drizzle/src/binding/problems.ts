import type { Many, One } from "@listwise/core";
import type { At, WholeRow } from "@listwise/core/internal";
import type { SQL, Table } from "drizzle-orm";
import type { TableLike } from "./options.js";

/** A sentence for each mismatch between fields and tables that types can tell. Else `never`. */
export type BindingProblems<TFields, TTable, TBinding, TPrefix extends string = ""> =
  | {
      [TName in keyof TFields & string]: TFields[TName] extends
        | One<infer TChildren>
        | Many<infer TChildren>
        ? RelationProblems<TChildren, At<At<TBinding, "relations">, TName>, `${TPrefix}${TName}`>
        : ColumnProblem<
            WholeRow<TFields>[TName],
            ColumnOf<TTable, TBinding, TName>,
            `${TPrefix}${TName}`,
            TTable extends Table ? false : true
          >;
    }[keyof TFields & string]
  | `The binding names '${TPrefix}${Exclude<BoundName<TBinding>, keyof TFields>}', but the contract does not.`;

type RelationProblems<TFields, TRelation, TPath extends string> = TRelation extends TableLike
  ? BindingProblems<TFields, TRelation, undefined, `${TPath}.`>
  : TRelation extends { table: infer TTable extends TableLike }
    ? BindingProblems<TFields, TTable, TRelation, `${TPath}.`>
    : `The relation '${TPath}' needs a table in 'relations'.`;

/** A view or subquery is trusted on nulls. */
type ColumnProblem<TValue, TColumn, TPath extends string, TIsTrusted> = TColumn extends
  | SQL
  | SQL.Aliased
  ? never
  : TColumn extends { _: { data: infer TData; notNull: infer TNotNull; columnType: infer TKind } }
    ? Fits<NonNullable<TValue>, TData | OtherModes<TKind>> extends false
      ? `The field '${TPath}' and its column have different types.`
      : true extends TIsTrusted | ([TNotNull] extends [true] ? true : false)
        ? never
        : null extends TValue
          ? never
          : `The column of '${TPath}' is nullable, so the field needs .nullable().`
    : `The field '${TPath}' has no column of that name. Give it one in 'columns'.`;

/** What else a kind of column can be read as, whichever mode Drizzle has it in. */
type OtherModes<TKind> = TKind extends `${string}${"Timestamp" | "Date"}${string}` | "SQLiteText"
  ? Date | string
  : TKind extends `${string}${"Numeric" | "Decimal"}${string}`
    ? number | bigint | string
    : TKind extends `${string}${"Int" | "Serial"}${string}`
      ? number | bigint
      : TKind extends "PgArray"
        ? readonly unknown[]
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
