import type { Run } from "@listwise/core/backend";
import { checkTimeout } from "@listwise/core/internal/storage";
import {
  type Abortable,
  type AggregateOptions,
  type Collection,
  Db,
  type Document,
  type FindOptions,
} from "mongodb";
import { type BsonClasses, fetchClasses, withClasses } from "./bson-copies.js";
import { explainError } from "./driver-errors.js";
import type { MongoTypes } from "./mongo-types.js";

/** Reaches one collection of a request's database. */
export interface Commands {
  find(filter: Document, run: Run<MongoTypes>, options: FindOptions): Promise<Document[]>;
  aggregate(
    pipeline: Document[],
    run: Run<MongoTypes>,
    options?: Pick<AggregateOptions, "batchSize" | "promoteBuffers" | "allowDiskUse">,
  ): Promise<Document[]>;
  /** The collection, and the documents to send to it as its own copy of the driver takes them. */
  prepare<TSent>(sent: TSent, run: Run<MongoTypes>): Promise<[Collection, TSent]>;
}

export function createCommands(name: string): Commands {
  // By the class of the `Db`, which stands for a copy of the driver.
  const classesByDriver = new WeakMap<object, BsonClasses>();

  const prepare: Commands["prepare"] = async (sent, { db }) => {
    if (!db)
      throw new TypeError("The database is undefined. With Mongoose, await connect() first.");
    const collection = (db as Db).collection(name);
    // Without `admin` it is no driver's, but a stand-in from a test.
    if (db instanceof Db || !("admin" in db)) return [collection, sent];
    const classes = classesByDriver.get(db.constructor) ?? (await fetchClasses(collection));
    classesByDriver.set(db.constructor, classes);
    return [collection, withClasses(sent, classes)];
  };

  return {
    prepare,
    async find(given, run, own) {
      const [collection, filter] = await prepare(given, run);
      return readAll(collection.find(filter, { ...own, ...readOptions(run) }));
    },
    async aggregate(given, run, own) {
      const [collection, pipeline] = await prepare(given, run);
      return readAll(collection.aggregate(pipeline, { ...own, ...readOptions(run) }));
    },
  };
}

function readAll(cursor: { toArray(): Promise<Document[]> }): Promise<Document[]> {
  return cursor.toArray().catch((error) => {
    throw explainError(error);
  });
}

type DriverOptions = Pick<
  AggregateOptions,
  "session" | "collation" | "maxTimeMS" | "readPreference"
>;

export function driverOptions({
  options: { signal, timeoutMs: _, ...rest } = {},
}: Run<MongoTypes>): DriverOptions & Abortable {
  // The session may be of another copy of the driver, as the database then is.
  return (signal ? { ...rest, signal } : rest) as DriverOptions;
}

/** In milliseconds. Where the server does have the limit, its error costs no connection. */
const serverHeadStart = 100;

/** Of `timeoutMs` and the driver's own `maxTimeMS`, the stricter one holds. */
function readOptions(run: Run<MongoTypes>): DriverOptions & Abortable {
  const options = driverOptions(run);
  const timeoutMs = checkTimeout(run.options?.timeoutMs);
  if (timeoutMs === undefined) return options;
  const maxTimeMS = Math.min(timeoutMs, options.maxTimeMS || timeoutMs);
  if (!options.session && (run.db as Db).timeoutMS === undefined) return { ...options, maxTimeMS };
  // Some drivers replace `maxTimeMS` by the `timeoutMS` of the client or the session, and take no
  // other inside `withTransaction`. An abort still stops the command.
  const overdue = AbortSignal.timeout(Math.min(maxTimeMS + serverHeadStart, 2 ** 31 - 1));
  const signal = AbortSignal.any(options.signal ? [options.signal, overdue] : [overdue]);
  return { ...options, maxTimeMS, signal };
}
