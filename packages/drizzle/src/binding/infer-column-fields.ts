import type { AnyList, Field, Fields, List } from "@listwise/core";
import type * as z from "zod";
import type { ColumnKind, ColumnsOf } from "./problems.js";

/** The compile-time twin of `addColumnFields`. Its input stays loose, and its items are the table's. */
export type WithColumnFields<TList extends AnyList, TTable, TRenamed> = TList["~fields"] extends {
  "*": unknown;
}
  ? List<
      WithColumns<TList["~fields"], ColumnsOf<TTable>, TRenamed[keyof TRenamed]>,
      TList["~paging"]["pagination"],
      TList["~paging"]["total"],
      TList["~key"][number]
    >
  : TList;

type WithColumns<TFields extends Fields, TColumns, TTaken> = {
  [TName in keyof TFields | FreeName<TColumns, TTaken>]: TName extends "*"
    ? Field<z.ZodNever, never, "hidden">
    : TName extends keyof TFields
      ? TFields[TName]
      : Field<z.ZodCustom<ValueOf<TColumns[TName & keyof TColumns]>>, never, never>;
} extends infer TAll extends Fields
  ? TAll
  : never;

type FreeName<TColumns, TTaken> = {
  [TName in keyof TColumns]: TColumns[TName] extends TTaken ? never : TName;
}[keyof TColumns];

type ValueOf<TColumn> = TColumn extends { _: { data: infer TData; notNull: infer TNotNull } }
  ? ListedAs<ColumnKind<TColumn>, TData> | (TNotNull extends true ? never : null)
  : unknown;

type ListedAs<TKind, TData> = TData extends readonly unknown[]
  ? TData
  : TKind extends
        | `${string}${"Timestamp" | "DateTime"}String`
        | `string ${"timestamp" | "datetime"}`
    ? Date
    : TKind extends `string ${"int64" | "uint64"}`
      ? bigint
      : TData;
