import type { RunOptions } from "@listwise/core/backend";
import type { AggregateOptions, ClientSession, Document } from "mongodb";
import type { MongoQuery } from "./pipelines/compile-query.js";

// The classes of two copies of the driver have different types, so these ask only for some members.

interface AnyDb {
  readonly databaseName: string;
  collection(name: string): object;
}

type AnySession = Pick<ClientSession, "inTransaction" | "hasEnded">;

type DriverOptions = Pick<AggregateOptions, "collation" | "maxTimeMS" | "readPreference"> & {
  session?: AnySession;
};

/** The scope, database and compiled query of a `mongoSource`. */
export interface MongoTypes<TValues extends object = object, TPaths = unknown> {
  /** A filter on the collection's own documents, by their stored paths. */
  scope: Document;
  compiled: MongoQuery;
  /** A `Db` of any copy of the driver. Mongoose's is undefined until it connects, and is then refused. */
  database: AnyDb | undefined;
  options: RunOptions & DriverOptions;
  /** The binding's `paths`, by which `within` knows the names of the values that it fills in. */
  paths: TPaths;
  values: TValues;
  changes: { [TName in keyof TValues]?: TValues[TName] | undefined };
}
