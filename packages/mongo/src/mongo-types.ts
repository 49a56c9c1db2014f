import type { RunOptions } from "@listwise/core/backend";
import type { AggregateOptions, Db, Document } from "mongodb";
import type { MongoQuery } from "./pipelines/compile-query.js";

export type DriverOptions = Pick<
  AggregateOptions,
  "session" | "collation" | "maxTimeMS" | "readPreference"
>;

export interface MongoTypes<TValues extends object = object, TPaths = unknown> {
  /** A filter on the collection's own documents, by their stored paths. */
  scope: Document;
  compiled: MongoQuery;
  database: Db;
  options: RunOptions & DriverOptions;
  /** The binding's `paths`, by which `within` knows the names of the values that it fills in. */
  paths: TPaths;
  values: TValues;
  changes: { [TName in keyof TValues]?: TValues[TName] | undefined };
}
