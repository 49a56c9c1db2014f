import type { Many, One } from "@listwise/core";
import type {
  Aggregated,
  Relation,
  SchemaOf,
  SchemaType,
  WholeRow,
} from "@listwise/core/internal/contract";
import type { At } from "@listwise/core/internal/data";
import type * as z from "zod";

/** A sentence for each name in a binding that the contract lacks. Else `never`. */
export type UnknownNames<TFields, TBinding, TPrefix extends string = ""> =
  | `The binding names '${TPrefix}${Exclude<BoundName<TBinding>, keyof TFields>}', but the contract does not.`
  | {
      [TName in keyof TFields &
        keyof At<TBinding, "relations"> &
        string]: TFields[TName] extends Relation<infer TChildren>
        ? UnknownNames<TChildren, At<TBinding, "relations">[TName], `${TPrefix}${TName}.`>
        : never;
    }[keyof TFields & keyof At<TBinding, "relations"> & string];

type BoundName<TBinding> = (keyof At<TBinding, "paths"> | keyof At<TBinding, "relations">) & string;

/** What a repository writes: the fields and embedded relations that are stored in the document. */
export type Values<TFields, TBinding, TGenerated = "_id"> = {
  [TName in StoredName<TFields, TBinding>]?: Value<TFields, TBinding, TName> | undefined;
} & {
  [TName in StoredName<TFields, TBinding> as MayBeLeftOut<
    TFields[TName],
    StoredPath<TBinding, TName> extends TGenerated ? true : false
  > extends true
    ? never
    : TName]: Value<TFields, TBinding, TName>;
} extends infer TValues
  ? { [TName in keyof TValues]: TValues[TName] }
  : never;

type StoredPath<TBinding, TName> =
  At<At<TBinding, "paths">, TName> extends undefined ? TName : At<At<TBinding, "paths">, TName>;

type StoredName<TFields, TBinding> = {
  [TName in keyof TFields]: At<At<TBinding, "relations">, TName> extends { from: string }
    ? never
    : TFields[TName] extends Aggregated
      ? never
      : StoredPath<TBinding, TName> extends string
        ? TName
        : never;
}[keyof TFields];

type Value<TFields, TBinding, TName extends keyof TFields> =
  TFields[TName] extends One<infer TChildren, infer TNullable>
    ? Row<TChildren, TBinding, TName> | (TNullable extends true ? null : never)
    : TFields[TName] extends Many<infer TChildren>
      ? readonly Row<TChildren, TBinding, TName>[]
      : At<WholeRow<TFields>, TName>;

type Row<TFields, TBinding, TName> = Values<TFields, At<At<TBinding, "relations">, TName>, never>;

type MayBeLeftOut<TEntry, TIsId> = TEntry extends Many | One<One["fields"], true>
  ? true
  : TEntry extends Relation
    ? false
    : [TIsId, SchemaType<SchemaOf<TEntry>>] extends [true, "objectId"]
      ? true
      : [Extract<z.input<SchemaOf<TEntry>>, null | undefined>] extends [never]
        ? unknown extends z.input<SchemaOf<TEntry>>
          ? true
          : false
        : true;
