import type { Unless } from "../../data/type-operators.js";
import type { AskedGroups, GroupOptions, GroupPath, PathOf } from "./types.js";

// Where `groups` is written out in a call, its entries decide the result's type, and a wrong one gets a sentence.

/** A list that is not written out, such as a resolver's input, has only its declared type. */
type IfWritten<TGroups, TThen, TElse> = [TGroups] extends [readonly [unknown, ...unknown[]]]
  ? [TGroups] extends [unknown[]]
    ? TElse
    : TThen
  : TElse;

export type Written<TGroups> = IfWritten<TGroups, TGroups, unknown>;

type EntryOf<TGroups> = TGroups extends readonly (infer TEntry)[] ? TEntry : never;

/** A page with just the groups that were asked for. With `TMaybe`, they may not have arrived yet. */
export type WithGroups<TPage, TFields, TGroups, TMaybe = false> = IfWritten<
  TGroups,
  Omit<TPage, "groups"> & {
    groups: TMaybe extends true
      ? Partial<AskedGroups<TFields, EntryOf<TGroups>>>
      : AskedGroups<TFields, EntryOf<TGroups>>;
  },
  TPage
>;

/** An input from which `TGroups` is inferred. */
export type AskingFor<TInput, TFields, TGroups> = IfWritten<
  TGroups,
  Unless<EntryProblems<TFields, EntryOf<TGroups>>, NoInfer<TInput> & { readonly groups?: TGroups }>,
  NoInfer<TInput>
>;

type EntryProblems<TFields, TEntry> = TEntry extends unknown
  ? PathOf<TEntry> extends GroupPath<TFields>
    ? TEntry extends string
      ? never
      : OptionProblems<TEntry, GroupOptions<TFields, PathOf<TEntry>>, PathOf<TEntry>>
    : `${PathOf<TEntry>} cannot be grouped. Give its field the option group.`
  : never;

type OptionProblems<TEntry, TAllowed, TPath extends string> = {
  [TName in keyof TEntry & string]: TName extends keyof TAllowed
    ? TEntry[TName] extends TAllowed[TName]
      ? never
      : Sentences<TPath, Wrong<TEntry[TName], TAllowed[TName]>>[TName & keyof Sentences<"", "">]
    : `Groups take every, split, stats, sort and limit, not ${TName}.`;
}[keyof TEntry & string];

/** The wrong value, or of a list the wrong items. */
type Wrong<TValue, TAllowed> =
  `${(TValue extends readonly (infer TItem)[] ? Exclude<TItem, EntryOf<TAllowed>> : TValue) & (string | number)}`;

interface Sentences<TPath extends string, TValue extends string> {
  every: `${TPath} has no buckets of ${TValue}. A date takes a unit such as month, and a number a width.`;
  split: `${TPath} cannot be split by ${TValue}. Name another field that has the option group, and is no timestamp.`;
  stats: `${TValue} has no stats. Give a list of fields that have the option stats.`;
  sort: `Groups cannot be sorted by ${TValue}. Use count, value or a stat such as amount.sum.`;
  limit: `The limit of ${TPath} must be a number.`;
}
