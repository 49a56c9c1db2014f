import type { Many, One } from "./fields.js";
import type { Relation, TraitOf } from "./infer-entry.js";
import type { Item } from "./infer-item.js";

/** The dotted path of every field and relation that is returned, under its first name. */
export type ReturnedPaths<TFields, TPrefix extends string = ""> = {
  [TName in keyof TFields & string]: "hidden" extends TraitOf<TFields[TName]>
    ? never
    :
        | `${TPrefix}${TName}`
        | (TFields[TName] extends Relation<infer TChildren>
            ? ReturnedPaths<TChildren, `${TPrefix}${TName}.`>[keyof TChildren & string]
            : never);
};

type Head<TPath> = TPath extends `${infer TName}.${string}` ? TName : TPath;

type Inside<TPath, TName> = TPath extends `${TName & string}.${infer TRest}` ? TRest : never;

/** The part of an item that some paths lead to. */
export type Selected<TItem, TPath> = TItem extends readonly (infer TRow)[]
  ? Selected<TRow, TPath>[]
  : TItem extends null
    ? null
    : {
        [TName in keyof TItem as TName extends Head<TPath> ? TName : never]: TName extends TPath
          ? TItem[TName]
          : Selected<TItem[TName], Inside<TPath, TName>>;
      };

/** The value at a path: null where a `one` on the way is absent, and a list for each `many`. */
export type Plucked<TItem, TPath> = TItem extends readonly (infer TRow)[]
  ? Plucked<TRow, TPath>[]
  : TItem extends null
    ? null
    : TPath extends `${infer TName}.${infer TRest}`
      ? Plucked<TItem[TName & keyof TItem], TRest>
      : TItem[TPath & keyof TItem];

/** A sentence for each way in which a schema's input differs from the list's items. Else `never`. */
export type ProjectionProblems<TFields, TInput, TPrefix extends string = ""> = {
  [TName in KnownKey<TInput>]: TName extends keyof TFields & keyof Item<TFields>
    ? EntryProblems<TFields[TName], Item<TFields>[TName], TInput[TName], `${TPrefix}${TName}`>
    : `The list does not return '${TPrefix}${TName}'.`;
}[KnownKey<TInput>];

/** Without the index signature of a loose object. */
type KnownKey<TObject> = keyof TObject &
  string &
  keyof { [TKey in keyof TObject as string extends TKey ? never : TKey]: 0 };

type EntryProblems<TEntry, TValue, TInput, TPath extends string> = unknown extends TInput
  ? never
  :
      | (null extends TValue
          ? [Extract<TInput, null | undefined>] extends [never]
            ? `'${TPath}' can be null, which the schema refuses.`
            : never
          : never)
      | ValueProblems<TEntry, NonNullable<TValue>, NonNullable<TInput>, TPath>;

type ValueProblems<TEntry, TValue, TInput, TPath extends string> = [TEntry, TInput] extends [
  One<infer TChildren>,
  ObjectInput,
]
  ? ProjectionProblems<TChildren, TInput, `${TPath}.`>
  : [TEntry, TInput] extends [Many<infer TChildren>, readonly (infer TRow extends ObjectInput)[]]
    ? ProjectionProblems<TChildren, TRow, `${TPath}.`>
    : [TValue] extends [TInput]
      ? never
      : `The schema gives '${TPath}' another type than the list does.`;

type ObjectInput = Readonly<Record<string, unknown>>;
