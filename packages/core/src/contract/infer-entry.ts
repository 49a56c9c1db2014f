import type * as z from "zod";
import type { Field, SchemaOperator } from "./field.js";
import type { ElementOf, Schema, SchemaType, SchemaValue } from "./schema-type.js";

// What the types know of one entry of `fields`: a bare schema, a field() or a relation.

export interface Relation<TChildren = unknown> {
  readonly kind: "one" | "many";
  readonly fields: TChildren;
}

export type SchemaOf<TEntry> = TEntry extends {
  kind: "field";
  schema: infer TSchema extends Schema;
}
  ? TSchema
  : Extract<TEntry, Schema>;

export type OperatorOf<TEntry> =
  TEntry extends Field<Schema, infer TOperator>
    ? TOperator
    : Extract<"eq", SchemaOperator<SchemaOf<TEntry>>>;

export type TraitOf<TEntry> = TEntry extends { kind: "field"; "~types"?: { trait: infer TTrait } }
  ? TTrait
  : TEntry extends Relation & { options: { hidden?: infer THidden } }
    ? THidden extends true
      ? "hidden"
      : never
    : never;

// Conditional types, because the compiler's errors then show the values and not the alias.

/** One value of the field, or one element if it is an array, as a parsed filter holds it. */
export type Parsed<TEntry, TType = SchemaType<ElementOf<SchemaOf<TEntry>>>> = TType extends "enum"
  ? Exclude<SchemaValue<ElementOf<SchemaOf<TEntry>>>, null>
  : TType extends keyof Primitives
    ? Primitives[TType]
    : string;

/** JSON has no bigint, so its digits are accepted too. */
export type Sent<TEntry> =
  SchemaType<ElementOf<SchemaOf<TEntry>>> extends "bigint" ? bigint | `${bigint}` : Parsed<TEntry>;

interface Primitives {
  number: number;
  bigint: bigint;
  boolean: boolean;
  /** A string is a whole day, or a relative date. */
  timestamp: Date | string;
}

/** Stands for the undeclared fields in the type of a loose list. */
export type LooseMark = { readonly "*": Field<z.ZodUnknown, never, "hidden"> };

export type IfLoose<TFields, TThen, TElse = unknown> = TFields extends { "*": unknown }
  ? TThen
  : TElse;

export type Undeclared = { [path: string]: unknown };

export type IfEstimated<TFields, TThen, TElse = unknown> = TFields extends { "~estimate": unknown }
  ? TThen
  : TElse;

/** A list with `estimate` has a mark among its fields. As a hidden aggregate, that is neither stored nor returned. */
export type WithEstimate<TFields, TEstimate> = true extends TEstimate
  ? TFields & {
      readonly "~estimate": Field<z.ZodUnknown, never, "hidden"> & {
        readonly "~aggregate": object;
      };
    }
  : TFields;
