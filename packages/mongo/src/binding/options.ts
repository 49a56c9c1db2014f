import type { Fields, Many, One } from "@listwise/core";
import type { Document } from "mongodb";

/** Where a contract's fields are stored, when it is not at the paths of the same name. */
export interface DocumentBinding<TFields = Fields> {
  readonly paths?: { readonly [TName in keyof TFields]?: string | Document };
  readonly relations?: {
    readonly [TName in keyof TFields]?: RelationBinding<TFields[TName]>;
  };
}

type RelationBinding<TEntry> = TEntry extends One<infer TChildren> | Many<infer TChildren>
  ? DocumentBinding<TChildren> & Scoped & (Referenced | Embedded)
  : never;

interface Scoped {
  /** A filter on the related documents, by their stored paths. Those that fail it do not exist for the list. */
  readonly where?: Document;
}

/** As in `$lookup`. Either field may hold an array. */
export interface Reference extends Scoped {
  readonly from: string;
  readonly localField: string;
  readonly foreignField: string;
}

export interface Referenced extends Reference {
  /** The junction collection, or collections, on the way. `localField` is then in the last of them. */
  readonly through?: Reference | readonly Reference[];
}

type Embedded = { readonly [TKey in Exclude<keyof Referenced, "where">]?: undefined };
