import type { Fields, One } from "@listwise/core";

/** Where a contract's fields are stored, when it is not at the paths of the same name. */
export interface DocumentBinding<TFields = Fields> {
  /** The path of each field or embedded relation that has a different name: `{ id: "_id" }`. */
  readonly paths?: { readonly [TName in keyof TFields]?: string };
  /** A relation is embedded unless it is given `from`, `localField` and `foreignField`. */
  readonly relations?: {
    readonly [TName in keyof TFields]?: RelationBinding<TFields[TName]>;
  };
}

type RelationBinding<TEntry> =
  TEntry extends One<infer TChildren> ? DocumentBinding<TChildren> & (Reference | Embedded) : never;

export interface Reference {
  readonly from: string;
  readonly localField: string;
  readonly foreignField: string;
}

type Embedded = { readonly [TKey in keyof Reference]?: undefined };
