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

// `TAbsent` is null inside a nullable `one`, where any field may be null. Elsewhere it is `never`.

/** A filter as a client writes it, where a bare value means `eq`. */
export type Filter<TFields, TAbsent = never> = {
  [TName in FilterableName<TFields>]?: Conditions<TFields[TName], TAbsent> | undefined;
} & {
  AND?: readonly Filter<TFields, TAbsent>[] | undefined;
  OR?: readonly Filter<TFields, TAbsent>[] | undefined;
  NOT?: Filter<TFields, TAbsent> | undefined;
} & IfLoose<TFields, Undeclared>;

/** What a filter may say about one field or relation. */
type Conditions<TEntry, TAbsent> =
  TEntry extends One<infer TChildren, infer TNullable>
    ? TNullable extends true
      ? (Filter<TChildren, null> & { isNull?: boolean | undefined }) | null
      : Filter<TChildren, TAbsent>
    : TEntry extends Many<infer TChildren>
      ? { [TKey in Quantifier]?: Filter<TChildren> | undefined }
      :
          | ("eq" extends OperatorOf<TEntry> ? OperandType<TEntry, "eq", Sent<TEntry>> : never)
          | {
              [TKey in OperatorOf<TEntry>]?:
                | OperandType<TEntry, TKey, Sent<TEntry>, TAbsent>
                | undefined;
            };

/** A validated filter, in which every condition names its operator. */
export type ParsedFilter<TFields, TAbsent = never> = {
  [TName in FilterableName<TFields>]?: ParsedConditions<TFields[TName], TAbsent>;
} & {
  AND?: ParsedFilter<TFields, TAbsent>[];
  OR?: ParsedFilter<TFields, TAbsent>[];
  NOT?: ParsedFilter<TFields, TAbsent>;
} & IfLoose<TFields, Undeclared>;

type ParsedConditions<TEntry, TAbsent> =
  TEntry extends One<infer TChildren, infer TNullable>
    ? TNullable extends true
      ? ParsedFilter<TChildren, null> & { isNull?: boolean }
      : ParsedFilter<TChildren, TAbsent>
    : TEntry extends Many<infer TChildren>
      ? { [TKey in Quantifier]?: ParsedFilter<TChildren> }
      : { [TKey in OperatorOf<TEntry>]?: OperandType<TEntry, TKey, Parsed<TEntry>, TAbsent> };

type OperandType<TEntry, TOperator, TValue, TAbsent = never> = TOperator extends
  | "isNull"
  | "isEmpty"
  ? boolean
  : TOperator extends "in" | "nin"
    ? readonly (TValue | NullOf<TEntry> | TAbsent)[]
    : TOperator extends ListOperator
      ? readonly TValue[]
      : TOperator extends "eq" | "ne"
        ? TValue | NullOf<TEntry>
        : TValue;

type NullOf<TEntry> = null extends SchemaValue<SchemaOf<TEntry>> ? null : never;

/** The dotted path of everything that can be filtered, and the groups. A path ends at a `many`. */
export type FilterPath<TFields> =
  DeclaredPath<TFields> | IfLoose<TFields, string & {}, never> | "AND" | "OR" | "NOT";

type DeclaredPath<TFields> = {
  [TName in FilterableName<TFields>]: TFields[TName] extends One<infer TChildren>
    ? TName | `${TName}.${DeclaredPath<TChildren>}`
    : TName;
}[FilterableName<TFields>];

/** What a filter may hold at a dotted path. */
export type FilterAt<
  TFields,
  TPath,
  TAbsent = never,
> = TPath extends `${infer TName}.${infer TRest}`
  ? At<TFields, TName> extends One<infer TChildren, infer TNullable>
    ? FilterAt<TChildren, TRest, TNullable extends true ? null : TAbsent>
    : IfLoose<TFields, unknown, never>
  : Filter<TFields, TAbsent>[TPath & keyof Filter<TFields, TAbsent>];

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
