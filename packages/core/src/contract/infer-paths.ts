import type { One } from "./fields.js";
import type { IfLoose, Relation, SchemaOf, TraitOf } from "./infer-entry.js";
import type { SchemaType, SchemaValue } from "./schema-type.js";

export type Pagination = "offset" | "cursor";

// Where a union of paths is a parameter's type, it is written `Paths & {}` or `ByName[Name]`.
// Neither has an alias, so the compiler's error lists the choices.

/** A list without such fields does not have the key, which leaves it free for its procedure. */
export type IfAny<TFields, TTrait, TPart> = [PathWith<TFields, TTrait>] extends [never]
  ? unknown
  : TPart;

/** The dotted path of every field that has a trait, by way of some kind of relation. */
export type PathWith<TFields, TTrait, TWay = Relation, TPrefix extends string = ""> = PathsByName<
  TFields,
  TTrait,
  TWay,
  TPrefix
>[keyof TFields & string];

export type PathsByName<TFields, TTrait, TWay = Relation, TPrefix extends string = ""> = {
  // The prefix is handed down, since TypeScript 5.9 overflows on a template that recurses here.
  [TName in keyof TFields & string]: TFields[TName] extends Relation<infer TChildren>
    ? TFields[TName] extends TWay
      ? PathWith<TChildren, TTrait, TWay, `${TPrefix}${TName}.`>
      : never
    : TTrait extends TraitOf<TFields[TName]>
      ? `${TPrefix}${TName}`
      : never;
};

/** The dotted path of every field that can be sorted by. */
export type SortPath<TFields> =
  PathWith<TFields, "sort", One> | IfLoose<TFields, string & {}, never>;

/** A sortable path, with a leading `-` for descending order. */
export type SortKey<TFields> = SortPath<TFields> | `-${SortPath<TFields>}`;

/** The dotted path of every field that has one comparable value in a row. */
export type ScalarPath<TFields, TPrefix extends string = ""> = {
  [TName in keyof TFields & string]: TFields[TName] extends Relation<infer TChildren>
    ? TFields[TName] extends One
      ? ScalarPath<TChildren, `${TPrefix}${TName}.`>
      : never
    : SchemaType<SchemaOf<TFields[TName]>> extends "array" | "other"
      ? never
      : `${TPrefix}${TName}`;
}[keyof TFields & string];

/** The fields that can identify a row: scalars that are never null. */
export type KeyName<TFields> =
  | {
      [TName in keyof TFields & string]: TFields[TName] extends Relation
        ? never
        : null extends SchemaValue<SchemaOf<TFields[TName]>>
          ? never
          : SchemaType<SchemaOf<TFields[TName]>> extends "array" | "other"
            ? never
            : TName;
    }[keyof TFields & string]
  | IfLoose<TFields, string, never>;

/** The dotted path of every field that items have, through any relation. */
export type ItemPath<TFields, TPrefix extends string = ""> = {
  [TName in keyof TFields & string]: "hidden" extends TraitOf<TFields[TName]>
    ? never
    : TFields[TName] extends Relation<infer TChildren>
      ? ItemPath<TChildren, `${TPrefix}${TName}.`>
      : `${TPrefix}${TName}`;
}[keyof TFields & string];
