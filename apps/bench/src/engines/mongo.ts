import { type AnyList, listQuery } from "@listwise/core";
import { mongoSource, suggestIndexes } from "@listwise/mongo";
import { MongoClient } from "mongodb";
import { openMongoCustomers } from "../aggregates/mongo-store.js";
import { combinedSorts, type Flight, flightPages } from "../contract.js";
import { openMongoLog } from "../estimates/mongo-log.js";
import { openMongoLayouts } from "../screens/mongo-layouts.js";
import { type Part, tableNames } from "../tables.js";
import { type Engine, pageSize } from "./engine.js";

/** Listwise always sends one, so that no undeclared field leaves the database. */
export const projection = Object.fromEntries(
  flightPages.fields.map(({ path }) => [path === "id" ? "_id" : path, 1]),
);

type FlightDocument = Omit<Flight, "id"> & { _id: number };

export async function openMongo(url: string): Promise<Engine> {
  const client = await MongoClient.connect(url);
  const db = client.db();
  const collection = (part: Part) => db.collection<FlightDocument>(tableNames[part]);
  const sourceOf = <TList extends AnyList>(list: TList, part: Part) =>
    // Every list here has an `id`, which the type of any list cannot tell.
    mongoSource(list, tableNames[part] as never, { paths: { id: "_id" } as never });
  const find = (origin: string, delay: number) =>
    collection("all")
      .find({ origin, delay: { $gte: delay } })
      .sort({ date: -1, _id: -1 })
      .limit(pageSize + 1);
  return {
    name: "MongoDB",
    url,
    version: async () => (await db.admin().buildInfo()).version,
    count: (part) => collection(part).countDocuments(),
    async reset(part) {
      await collection(part).drop();
    },
    async insert(part, rows) {
      await collection(part).insertMany(rows.map(({ id, ...rest }) => ({ _id: id, ...rest })));
    },
    async index(part) {
      const indexes = suggestIndexes(sourceOf(flightPages, part), { sorts: combinedSorts });
      await collection(part).createIndexes(indexes.map(({ key }) => ({ key })));
    },
    bind(list, { part = "all" } = {}) {
      const source = sourceOf(list, part);
      return {
        page: (input) => listQuery(source, input).page(db),
        pageAmong: (ids, input) =>
          listQuery(source, input)
            .where({ _id: { $in: ids } })
            .page(db),
        iterate: (input) => listQuery(source, input).iterate(db),
      };
    },
    skipByHand: (skip) =>
      collection("all")
        .find({}, { sort: { distance: 1, _id: 1 }, skip, limit: pageSize })
        .toArray(),
    handWritten: [
      {
        name: "a hand-written `find`",

        read: (...values) => find(...values).toArray(),
      },
      {
        name: "a `find` with a projection",

        read: (...values) =>
          find(...values)
            .project(projection)
            .toArray(),
      },
    ],
    openCustomers: (count) => openMongoCustomers(db, count),
    openLog: (rows) => openMongoLog(db, rows),
    openScreens: (rows) => openMongoLayouts(db, rows),
    close: () => client.close(),
  };
}
