import type { At } from "../data/type-operators.js";
import type { Many, One } from "./fields.js";
import type {
  IfLoose,
  OperatorOf,
  Parsed,
  Relation,
  SchemaOf,
  Sent,
  TraitOf,
  Undeclared,
} from "./infer-entry.js";
import type { ListOperator, Quantifier } from "./operators.js";
import type { SchemaValue } from "./schema-type.js";

export type Filter<TFields> = {
  [TName in FilterableName<TFields>]?: Conditions<TFields[TName]> | undefined;
} & {
  AND?: readonly Filter<TFields>[] | undefined;
  OR?: readonly Filter<TFields>[] | undefined;
  NOT?: Filter<TFields> | undefined;
} & IfLoose<TFields, Undeclared>;

/** What a filter may say about one field or relation. */
type Conditions<TEntry> =
  TEntry extends One<infer TChildren, infer TNullable>
    ? TNullable extends true
      ? (Filter<TChildren> & { isNull?: boolean | undefined }) | null
      : Filter<TChildren>
    : TEntry extends Many<infer TChildren>
      ? { [TKey in Quantifier]?: Filter<TChildren> | undefined }
      :
          | ("eq" extends OperatorOf<TEntry> ? OperandType<TEntry, "eq", Sent<TEntry>> : never)
          | { [TKey in OperatorOf<TEntry>]?: OperandType<TEntry, TKey, Sent<TEntry>> | undefined };

export type ParsedFilter<TFields> = {
  [TName in FilterableName<TFields>]?: ParsedConditions<TFields[TName]>;
} & {
  AND?: ParsedFilter<TFields>[];
  OR?: ParsedFilter<TFields>[];
  NOT?: ParsedFilter<TFields>;
} & IfLoose<TFields, Undeclared>;

type ParsedConditions<TEntry> =
  TEntry extends One<infer TChildren, infer TNullable>
    ? ParsedFilter<TChildren> & (TNullable extends true ? { isNull?: boolean } : unknown)
    : TEntry extends Many<infer TChildren>
      ? { [TKey in Quantifier]?: ParsedFilter<TChildren> }
      : { [TKey in OperatorOf<TEntry>]?: OperandType<TEntry, TKey, Parsed<TEntry>> };

type OperandType<TEntry, TOperator, TValue> = TOperator extends "isNull" | "isEmpty"
  ? boolean
  : TOperator extends ListOperator
    ? readonly TValue[]
    : TOperator extends "eq" | "ne"
      ? TValue | (null extends SchemaValue<SchemaOf<TEntry>> ? null : never)
      : TValue;

/** The dotted path of everything that can be filtered, and the groups. A path ends at a `many`. */
export type FilterPath<TFields> =
  DeclaredPath<TFields> | IfLoose<TFields, string & {}, never> | "AND" | "OR" | "NOT";

type DeclaredPath<TFields> = {
  [TName in FilterableName<TFields>]: TFields[TName] extends One<infer TChildren>
    ? TName | `${TName}.${DeclaredPath<TChildren>}`
    : TName;
}[FilterableName<TFields>];

/** What a filter may hold at a dotted path. */
export type FilterAt<TFields, TPath> = TPath extends `${infer TName}.${infer TRest}`
  ? At<TFields, TName> extends One<infer TChildren>
    ? FilterAt<TChildren, TRest>
    : IfLoose<TFields, unknown, never>
  : Filter<TFields>[TPath & keyof Filter<TFields>];

type FilterableName<TFields> = {
  [TName in keyof TFields & string]: TFields[TName] extends Relation
    ? TName
    : [OperatorOf<TFields[TName]>] extends [never]
      ? never
      : TName;
}[keyof TFields & string];

/** A source's own predicates for hidden fields, each giving a native condition. */
export type CustomFilters<TFields, TCondition> = {
  readonly [TName in keyof TFields]?: TFields[TName] extends Relation
    ? never
    : "hidden" extends TraitOf<TFields[TName]>
      ? (
          value: OperandType<TFields[TName], AskedOperator<TFields[TName]>, Parsed<TFields[TName]>>,
          operator: AskedOperator<TFields[TName]>,
        ) => TCondition
      : "Only a field with hidden: true can have a filter of its own.";
};

/** `ne`, `in` and `nin` are built from the predicate's `eq`. */
type AskedOperator<TEntry, TOperator = OperatorOf<TEntry>> = TOperator extends "ne" | "in" | "nin"
  ? "eq"
  : TOperator;
