import type { AnyList, One } from "@listwise/core";
import type {
  IfLoose,
  IsNullable,
  Operator,
  OperatorOf,
  Parsed,
  Relation,
  SchemaOf,
  Sent,
} from "@listwise/core/internal/contract";

/** The dotted path of every field that allows one of these operators, through any relation. */
export type PathAllowing<TList extends AnyList, TOperator> =
  DeclaredPath<TList["~fields"], TOperator> | IfLoose<TList["~fields"], string & {}, never>;

type DeclaredPath<TFields, TOperator, TPrefix extends string = ""> = {
  [TName in keyof TFields & string]: TFields[TName] extends Relation<infer TChildren>
    ? DeclaredPath<TChildren, TOperator, `${TPrefix}${TName}.`>
    : [Extract<OperatorOf<TFields[TName]>, TOperator>] extends [never]
      ? never
      : `${TPrefix}${TName}`;
}[keyof TFields & string];

/** What the types know of the field at a path. `TAbsent` is null inside a nullable `one`. */
export type FieldTypes<TFields, TPath, TAbsent = never> = TPath extends keyof TFields
  ? {
      operator: OperatorOf<TFields[TPath]>;
      parsed: Parsed<TFields[TPath]> | NullChoice<TFields[TPath], TAbsent>;
      sent: Sent<TFields[TPath]> | NullChoice<TFields[TPath], TAbsent>;
    }
  : TPath extends `${infer TName extends keyof TFields & string}.${infer TRest}`
    ? TFields[TName] extends Relation<infer TChildren>
      ? FieldTypes<TChildren, TRest, TFields[TName] extends One<infer _, true> ? null : TAbsent>
      : UndeclaredTypes
    : UndeclaredTypes;

/** An array's choices are its elements, which are never null. */
type NullChoice<TEntry, TAbsent> =
  "hasAny" extends OperatorOf<TEntry>
    ? never
    : TAbsent | (IsNullable<SchemaOf<TEntry>> extends true ? null : never);

interface UndeclaredTypes {
  operator: Operator;
  parsed: string | null;
  sent: string | null;
}
