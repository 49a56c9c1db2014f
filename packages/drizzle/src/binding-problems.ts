import type { Item, One } from "@listwise/core";
import type { PgTable } from "drizzle-orm/pg-core";

/** A sentence for each mismatch between fields and tables that types can tell. Else `never`. */
export type BindingProblems<
  TFields,
  TTable extends PgTable,
  TBinding,
  TPrefix extends string = "",
> =
  | {
      [TName in keyof TFields & string]: TFields[TName] extends One<infer TChildren>
        ? RelationProblems<TChildren, At<At<TBinding, "relations">, TName>, `${TPrefix}${TName}`>
        : ColumnProblem<
            Item<TFields>[TName],
            ColumnOf<TTable, TBinding, TName>,
            `${TPrefix}${TName}`
          >;
    }[keyof TFields & string]
  | `The binding names '${TPrefix}${Exclude<BoundName<TBinding>, keyof TFields>}', but the contract does not.`;

type RelationProblems<TFields, TRelation, TPath extends string> = TRelation extends PgTable
  ? BindingProblems<TFields, TRelation, undefined, `${TPath}.`>
  : TRelation extends { table: infer TTable extends PgTable }
    ? BindingProblems<TFields, TTable, TRelation, `${TPath}.`>
    : `The relation '${TPath}' needs a table in 'relations'.`;

type ColumnProblem<TValue, TColumn, TPath extends string> = TColumn extends {
  _: { data: infer TData; notNull: infer TNotNull };
}
  ? Overlap<NonNullable<TValue>, TData> extends false
    ? `The field '${TPath}' and its column have different types.`
    : TNotNull extends true
      ? never
      : null extends TValue
        ? never
        : `The column of '${TPath}' is nullable, so the field needs .nullable().`
  : `The field '${TPath}' has no column of that name. Give it one in 'columns'.`;

type ColumnOf<TTable extends PgTable, TBinding, TName> =
  At<At<TBinding, "columns">, TName> extends undefined
    ? At<TTable["_"]["columns"], TName>
    : At<At<TBinding, "columns">, TName>;

/** Either may be the narrower one: an enum over a text column, or a string over a branded one. */
type Overlap<TValue, TData> = [TData] extends [TValue]
  ? true
  : [TValue] extends [TData]
    ? true
    : false;

type BoundName<TBinding> = (keyof At<TBinding, "columns"> | keyof At<TBinding, "relations">) &
  string;

type At<TObject, TKey> = TKey extends keyof TObject ? TObject[TKey] : undefined;
