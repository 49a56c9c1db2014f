import type { Run } from "@listwise/core/backend";
import { remembered } from "@listwise/core/internal";
import type { Abortable, Db, Document, FindOptions } from "mongodb";
import type { DriverOptions, MongoTypes } from "./mongo-types.js";

/** Reads one collection of a request's database, with the request's options. */
export interface Commands {
  find(filter: Document, run: Run<MongoTypes>, options: FindOptions): Promise<Document[]>;
  aggregate(
    pipeline: Document[],
    run: Run<MongoTypes>,
    options?: { batchSize: number },
  ): Promise<Document[]>;
}

export function createCommands(collection: string): Commands {
  const collectionIn = remembered((db: Db) => db.collection(collection));
  return {
    find: (filter, { db, options }, own) =>
      collectionIn(db)
        .find(filter, { ...own, ...driverOptions(options) })
        .toArray(),
    aggregate: (pipeline, { db, options }, own) =>
      collectionIn(db)
        .aggregate(pipeline, { ...own, ...driverOptions(options) })
        .toArray(),
  };
}

function driverOptions({ signal, ...rest }: MongoTypes["options"] = {}): DriverOptions & Abortable {
  return signal ? { ...rest, signal } : rest;
}
