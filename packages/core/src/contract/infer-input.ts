import type { IfLoose, Relation, SchemaOf, TraitOf } from "./infer-entry.js";
import type { Filter, ParsedFilter } from "./infer-filter.js";
import type { One } from "./relations.js";
import type { SchemaType, SchemaValue } from "./schema-type.js";

export type Pagination = "offset" | "cursor";

// Where a union of paths is a parameter's type, it is written `Paths & {}` or `ByName[Name]`.
// Neither has an alias, so the compiler's error lists the choices.

/** What a client sends. */
export type Input<TFields, TPagination = "offset"> = (TPagination extends "cursor"
  ? CursorInput<TFields>
  : OffsetInput<TFields>) &
  IfAny<TFields, "search", SearchInput> &
  IfAny<TFields, "facet", FacetInput<TFields>>;

/** A list without such fields does not have the key, which leaves it free for its procedure. */
export type IfAny<TFields, TTrait, TPart> = [PathWith<TFields, TTrait>] extends [never]
  ? unknown
  : TPart;

export interface SearchInput {
  /** Words and "quoted phrases", each of which must occur in some searchable field. */
  search?: string | undefined;
}

export interface FacetInput<TFields> {
  /** The fields whose values to count. */
  facets?: readonly PathsByName<TFields, "facet">[keyof TFields & string][] | undefined;
}

interface SharedInput<TFields> {
  filter?: Filter<TFields> | undefined;
  sort?: readonly (SortKey<TFields> & {})[] | undefined;
  limit?: number | undefined;
  /** The zone of days, and of times that have no offset. */
  timeZone?: string | undefined;
}

export interface OffsetInput<TFields> extends SharedInput<TFields> {
  /** Counts from 1. */
  page?: number | undefined;
  /** The number of rows to skip, in place of `page`. */
  offset?: number | undefined;
}

export interface CursorInput<TFields> extends SharedInput<TFields> {
  /** A page's `nextCursor` or `prevCursor`. Without one, the first page. */
  cursor?: string | null | undefined;
  /** tRPC's infinite queries send this. It changes nothing: a cursor holds its own direction. */
  direction?: "forward" | "backward" | undefined;
}

/** Valid input with its defaults filled in and its shorthands spelled out. */
export type ParsedInput<TFields, TPagination = "offset"> = {
  filter: ParsedFilter<TFields>;
  sort: SortKey<TFields>[];
  limit: number;
  timeZone?: string;
} & (TPagination extends "cursor" ? { cursor?: string } : { page?: number; offset?: number }) &
  IfAny<TFields, "search", { search?: string }> &
  IfAny<TFields, "facet", { facets?: PathWith<TFields, "facet">[] }>;

/** The dotted path of every field that has a trait, by way of some kind of relation. */
export type PathWith<TFields, TTrait, TWay = Relation, TPrefix extends string = ""> = PathsByName<
  TFields,
  TTrait,
  TWay,
  TPrefix
>[keyof TFields & string];

type PathsByName<TFields, TTrait, TWay = Relation, TPrefix extends string = ""> = {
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
