import type { Fields, One } from "./fields.js";
import type { Relation } from "./infer-entry.js";

/** The dotted path of every `many` and every nullable `one`, under its first name. */
export type ScopablePaths<TFields, TPrefix extends string = ""> = {
  [TName in keyof TFields & string]: TFields[TName] extends Relation<infer TChildren>
    ?
        | (TFields[TName] extends One<Fields, false> ? never : `${TPrefix}${TName}`)
        | ScopablePaths<TChildren, `${TPrefix}${TName}.`>[keyof TChildren & string]
    : never;
};

/** A native condition is the same for every table. A predicate in memory takes the related row. */
export type ScopeAt<TTypes extends { scope: unknown }, TPath> = TTypes extends { row: infer TRow }
  ? { test(row: RowAt<TRow, TPath>): boolean }["test"]
  : TTypes["scope"];

type RowAt<TRow, TPath> = TPath extends `${infer TName}.${infer TRest}`
  ? RowAt<RowAt<TRow, TName>, TRest>
  : NonNullable<TRow[TPath & keyof TRow]> extends infer TRelated
    ? TRelated extends readonly (infer TEach)[]
      ? TEach
      : TRelated
    : never;
