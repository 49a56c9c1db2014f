import type { NumberType } from "../../contract/field-types.js";
import type { Relation, SchemaOf } from "../../contract/infer-entry.js";
import type { IfAny, PathWith } from "../../contract/infer-paths.js";
import type { SchemaType } from "../../contract/schema-type.js";
import type { FacetValue, Margin } from "../facets/types.js";
import type { Stats } from "../stats/types.js";
import type { TimeUnit } from "./options.js";

export interface GroupTypes<TFields> {
  input: IfAny<TFields, "group", GroupInput<TFields>>;
  parsed: IfAny<TFields, "group", { groups?: GroupOptions<TFields>[] }>;
  page: IfAny<
    TFields,
    "group",
    {
      groups?: Groups<TFields>;
      /** The fields that have more groups than their limit, or whose sample may lack rare ones. It is left out if there are none. */
      truncatedGroups?: PathWith<TFields, "group">[];
      /** The fields whose split has more values than are returned. It is left out if there are none. */
      truncatedSplits?: PathWith<TFields, "group">[];
    }
  >;
}

/** The `groups` key of the input, for a list that has groups. */
export interface GroupInput<TFields> {
  /** The fields by which to group the matching rows. */
  groups?: readonly ((GroupPath<TFields> & {}) | GroupOptions<TFields>)[] | undefined;
}

export type GroupPath<TFields> = PathWith<TFields, "group">;

type TypeAt<TFields, TPath> = TPath extends `${infer TName}.${infer TRest}`
  ? TFields[TName & keyof TFields] extends Relation<infer TChildren>
    ? TypeAt<TChildren, TRest>
    : never
  : SchemaType<SchemaOf<TFields[TPath & keyof TFields]>>;

export type GroupOptions<TFields, TPath = GroupPath<TFields>> = TPath extends string
  ? {
      path: TPath;
      /** Makes buckets: of a unit of time, or for a number of a width. A timestamp has `"auto"` by default. */
      every?: StepOf<TypeAt<TFields, TPath>> | undefined;
      /** Divides each group by the most frequent values of this field. */
      split?: (Exclude<SplitPath<TFields>, TPath> & {}) | undefined;
      /** The fields whose stats to take in each group. */
      stats?: readonly (PathWith<TFields, "stats"> & {})[] | undefined;
      /** `"-count"` by default. Buckets always ascend. */
      sort?: (GroupSort<TFields> & {}) | undefined;
      /** The most groups to return. Buckets all come. */
      limit?: number | undefined;
    }
  : never;

type StepOf<TType> = TType extends "timestamp"
  ? TimeUnit | "auto"
  : TType extends "day"
    ? Exclude<TimeUnit, "minute" | "hour"> | "auto"
    : TType extends NumberType
      ? number | `${number}` | "auto"
      : never;

type SplitPath<TFields, TPath = GroupPath<TFields>> = TPath extends string
  ? TypeAt<TFields, TPath> extends "timestamp"
    ? never
    : TPath
  : never;

type StatName<TFields, TPath = PathWith<TFields, "stats">> = TPath extends string
  ? `${TPath}.${"min" | "max" | (TypeAt<TFields, TPath> extends NumberType ? "sum" | "avg" : never)}`
  : never;

type GroupSort<TFields> = `${"" | "-"}${"count" | "value" | StatName<TFields>}`;

/** The groups that an input may have asked for. */
export type Groups<TFields> = {
  [TPath in GroupPath<TFields>]?: GroupOf<TFields, TPath, GroupOptions<TFields, TPath>>[];
};

/** Exactly the groups of these entries of `groups`. Conditional, so that declarations spell them out. */
export type AskedGroups<TFields, TEntry> = TFields extends unknown
  ? {
      [TAsked in TEntry as PathOf<TAsked>]: GroupOf<
        TFields,
        PathOf<TAsked>,
        TAsked extends string ? object : TAsked
      >[];
    }
  : never;

export type PathOf<TEntry> = (TEntry extends { path: infer TPath } ? TPath : TEntry) & string;

type GroupOf<TFields, TPath, TAsked> = Flat<
  Counted<TFields, TPath, TAsked> &
    (IsBucket<TFields, TPath, TAsked> extends false
      ? Label<TFields, TPath>
      : {
          /** Where the next bucket starts. Null has none, nor has a bucket that reaches the end of its type, as the year 9999 does. */
          end?: NonNullable<FacetValue<TFields, TPath>>;
        } & (false extends IsBucket<TFields, TPath, TAsked>
          ? Partial<Label<TFields, TPath>>
          : unknown)) &
    Member<TAsked, "split", Split<TFields, TAsked["split" & keyof TAsked], TAsked>[]>
>;

type Counted<TFields, TPath, TAsked> = {
  value: FacetValue<TFields, TPath>;
  count: number;
} & Margin<TFields> &
  Member<
    TAsked,
    "stats",
    TAsked extends { stats: readonly [infer TFirst, ...infer TRest] }
      ? Required<Pick<Stats<TFields>, (TFirst | TRest[number]) & keyof Stats<TFields>>>
      : Stats<TFields>
  >;

type Split<TFields, TPath, TAsked> = TPath extends string
  ? Flat<Counted<TFields, TPath, TAsked> & Label<TFields, TPath>>
  : never;

type Label<TFields, TPath> =
  TPath extends PathWith<TFields, "groupLabel"> ? { label: string | null } : object;

/** `boolean` if that is not known until the request is made. */
type IsBucket<TFields, TPath, TAsked> =
  TypeAt<TFields, TPath> extends "timestamp"
    ? true
    : TAsked extends { every: string | number }
      ? true
      : [NonNullable<TAsked["every" & keyof TAsked]>] extends [never]
        ? false
        : boolean;

/** A group has the member if the option is given, and may have it if the option may be. */
type Member<TAsked, TName extends string, TValue> =
  TAsked extends Record<TName, object | string>
    ? Record<TName, TValue>
    : TName extends keyof TAsked
      ? Partial<Record<TName, TValue>>
      : unknown;

type Flat<TObject> = { [TKey in keyof TObject]: TObject[TKey] } & {};
