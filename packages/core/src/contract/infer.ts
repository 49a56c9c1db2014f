import type { Field, SchemaOperator } from "./field.js";
import type { One } from "./one.js";
import type { Schema, SchemaType, SchemaValue } from "./schema-type.js";

/** One returned row. */
export type Item<TFields> = {
  -readonly [TName in keyof TFields]: TFields[TName] extends One<infer TChildren, infer TNullable>
    ? Item<TChildren> | (TNullable extends true ? null : never)
    : SchemaValue<SchemaOf<TFields[TName]>>;
} & {};

/** What a client sends. */
export interface Input<TFields> {
  filter?: Filter<TFields> | undefined;
  sort?: readonly SortKey<TFields>[] | undefined;
  limit?: number | undefined;
  /** Counts from 1. */
  page?: number | undefined;
  /** The number of rows to skip, in place of `page`. */
  offset?: number | undefined;
  /** The zone of days, and of times that have no offset. */
  timeZone?: string | undefined;
}

/** Valid input with its defaults filled in and its shorthands spelled out. */
export interface ParsedInput<TFields> {
  filter: ParsedFilter<TFields>;
  sort: SortKey<TFields>[];
  limit: number;
  /** Absent when `offset` is present. */
  page?: number;
  offset?: number;
  timeZone?: string;
}

export type Filter<TFields> = {
  [TName in FilterableName<TFields>]?: Conditions<TFields[TName]> | undefined;
} & {
  AND?: readonly Filter<TFields>[] | undefined;
  OR?: readonly Filter<TFields>[] | undefined;
  NOT?: Filter<TFields> | undefined;
};

/** What a filter may say about one field or relation. */
type Conditions<TEntry> =
  TEntry extends One<infer TChildren, infer TNullable>
    ? TNullable extends true
      ? (Filter<TChildren> & { isNull?: boolean | undefined }) | null
      : Filter<TChildren>
    :
        | ("eq" extends OperatorOf<TEntry> ? Operand<TEntry, "eq", Sent<TEntry>> : never)
        | { [TKey in OperatorOf<TEntry>]?: Operand<TEntry, TKey, Sent<TEntry>> | undefined };

export type ParsedFilter<TFields> = {
  [TName in FilterableName<TFields>]?: ParsedConditions<TFields[TName]>;
} & {
  AND?: ParsedFilter<TFields>[];
  OR?: ParsedFilter<TFields>[];
  NOT?: ParsedFilter<TFields>;
};

type ParsedConditions<TEntry> =
  TEntry extends One<infer TChildren, infer TNullable>
    ? ParsedFilter<TChildren> & (TNullable extends true ? { isNull?: boolean } : unknown)
    : { [TKey in OperatorOf<TEntry>]?: Operand<TEntry, TKey, Parsed<TEntry>> };

type Operand<TEntry, TOperator, TValue> = TOperator extends "isNull"
  ? boolean
  : TOperator extends "in" | "nin"
    ? readonly TValue[]
    : TOperator extends "eq" | "ne"
      ? TValue | (null extends SchemaValue<SchemaOf<TEntry>> ? null : never)
      : TValue;

// Conditional types, because the compiler's errors then show the values and not the alias.

type Parsed<TEntry, TType = SchemaType<SchemaOf<TEntry>>> = TType extends "enum"
  ? Exclude<SchemaValue<SchemaOf<TEntry>>, null>
  : TType extends keyof Primitives
    ? Primitives[TType]
    : string;

/** JSON has no bigint, so its digits are accepted too. */
type Sent<TEntry> =
  SchemaType<SchemaOf<TEntry>> extends "bigint" ? bigint | `${bigint}` : Parsed<TEntry>;

interface Primitives {
  number: number;
  bigint: bigint;
  boolean: boolean;
  /** A string is a whole day. */
  timestamp: Date | string;
}

/** The dotted path of everything that can be filtered. */
export type FilterPath<TFields> = {
  [TName in FilterableName<TFields>]: TFields[TName] extends One<infer TChildren>
    ? TName | `${TName}.${FilterPath<TChildren>}`
    : TName;
}[FilterableName<TFields>];

/** What a filter may hold at a dotted path. */
export type FilterAt<TFields, TPath> = TPath extends `${infer TName}.${infer TRest}`
  ? TFields[TName & keyof TFields] extends One<infer TChildren>
    ? FilterAt<TChildren, TRest>
    : never
  : Filter<TFields>[TPath & keyof Filter<TFields>];

/** The dotted path of every sortable field. */
export type SortPath<TFields> = {
  [TName in keyof TFields & string]: TFields[TName] extends One<infer TChildren>
    ? `${TName}.${SortPath<TChildren>}`
    : TFields[TName] extends { "~types"?: { sortable: true }; kind: "field" }
      ? TName
      : never;
}[keyof TFields & string];

/** A sortable path, with a leading `-` for descending order. */
export type SortKey<TFields> = SortPath<TFields> | `-${SortPath<TFields>}`;

/** The fields that can identify a row: scalars that are never null. */
export type KeyName<TFields> = {
  [TName in keyof TFields & string]: TFields[TName] extends One
    ? never
    : null extends SchemaValue<SchemaOf<TFields[TName]>>
      ? never
      : SchemaType<SchemaOf<TFields[TName]>> extends "other"
        ? never
        : TName;
}[keyof TFields & string];

type FilterableName<TFields> = {
  [TName in keyof TFields & string]: TFields[TName] extends One
    ? TName
    : [OperatorOf<TFields[TName]>] extends [never]
      ? never
      : TName;
}[keyof TFields & string];

type SchemaOf<TEntry> = TEntry extends { kind: "field"; schema: infer TSchema extends Schema }
  ? TSchema
  : Extract<TEntry, Schema>;

type OperatorOf<TEntry> =
  TEntry extends Field<Schema, infer TOperator>
    ? TOperator
    : Extract<"eq", SchemaOperator<SchemaOf<TEntry>>>;
