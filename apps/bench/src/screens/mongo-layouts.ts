import type { AnyList } from "@listwise/core";
import { mongoSource, suggestIndexes } from "@listwise/mongo";
import type { Db, Document } from "mongodb";
import { type Airport, readAirports, readFlights } from "../data.js";
import { pageSize } from "../engines/engine.js";
import { sizeOf } from "../load.js";
import { progress } from "../progress.js";
import { airportTable, type Part, tableNames } from "../tables.js";
import { airportScreen, flightScreen, flightStats, summerTime, twinScreen } from "./contract.js";
import type { AnySource, ByHand, Group, GroupedColumn, ScreenLayout } from "./layout.js";

const embeddedNames = { all: "listwise_bench_embedded", tenth: "listwise_bench_embedded_tenth" };

/** The airports in a collection of their own, and copied into each flight. */
export async function openMongoLayouts(db: Db, rows: number): Promise<ScreenLayout[]> {
  // Each list fits its collection, which the type of any list cannot tell.
  const bind = (list: AnyList, collection: string, binding: object) =>
    mongoSource(list, collection as never, binding as never);
  const paths = { id: "_id" };
  const toAirport = (localField: string) => ({
    from: airportTable,
    localField,
    foreignField: "_id",
    paths: { code: "_id" },
  });
  const relations = { origin: toAirport("origin"), destination: toAirport("destination") };
  const bindReferenced = (list: AnyList, part: Part) =>
    bind(list, tableNames[part], { paths, relations });
  const bindEmbedded = (list: AnyList, part: Part) => bind(list, embeddedNames[part], { paths });
  const airports = bind(airportScreen, airportTable, {
    paths: { code: "_id" },
    relations: { departures: { from: tableNames.all, localField: "_id", foreignField: "origin" } },
  });
  const twins = bind(twinScreen, tableNames.tenth, {
    paths,
    relations: { twin: { from: tableNames.tenth, localField: "_id", foreignField: "_id" } },
  });

  await load(db, rows);
  const flights = (["all", "tenth"] as const).flatMap((part) =>
    [bindReferenced, bindEmbedded].map((bindTo) => bindTo(flightScreen, part)),
  );
  async function createIndexes(sources: ReturnType<typeof bind>[]) {
    for (const { collection, key } of sources.flatMap((it) => suggestIndexes(it))) {
      progress(`MongoDB: indexing ${collection}`);
      await db.collection(collection).createIndex(key);
    }
  }
  await createIndexes([...flights, airports]);

  const untyped = (source: object) => source as AnySource;
  return [
    {
      db,
      bindFlights: (list, part) => untyped(bindReferenced(list, part)),
      createIndexes: (list) => createIndexes([bindReferenced(list, "all")]),
      referenced: {
        airports: untyped(airports),
        twins: untyped(twins),
        async findDelayed(minutes) {
          const codes = await db
            .collection(tableNames.all)
            .distinct("origin", { delay: { $gte: minutes } });
          const found = await db
            .collection(airportTable)
            .find({ _id: { $in: codes } })
            .sort({ _id: 1 })
            .toArray();
          return found.map(({ _id, city, state, country }) => ({
            code: String(_id),
            city,
            state,
            country,
          }));
        },
      },
      byHand: referencedByHand(db),
    },
    {
      column: "MongoDB, embedded",
      db,
      bindFlights: (list, part) => untyped(bindEmbedded(list, part)),
      createIndexes: (list) => createIndexes([bindEmbedded(list, "all")]),
      byHand: embeddedByHand(db),
    },
  ];
}

async function load(db: Db, rows: number): Promise<void> {
  const airports = await readAirports();
  await db.collection(airportTable).deleteMany();
  await db
    .collection<Omit<Airport, "code"> & { _id: string }>(airportTable)
    .insertMany(airports.map(({ code, ...rest }) => ({ _id: code, ...rest })));
  const byCode = new Map(airports.map(({ country, ...airport }) => [airport.code, airport]));
  for (const part of ["tenth", "all"] as const) {
    const collection = db.collection<{ _id: number }>(embeddedNames[part]);
    if ((await collection.estimatedDocumentCount()) === sizeOf(part, rows)) continue;
    progress(`MongoDB: loading ${collection.collectionName}`);
    await collection.drop();
    for await (const flights of readFlights(sizeOf(part, rows))) {
      await collection.insertMany(
        flights.map(({ id, lateBy, origin, destination, ...rest }) => ({
          _id: id,
          ...rest,
          origin: byCode.get(origin),
          destination: byCode.get(destination),
        })),
      );
    }
  }
}

function referencedByHand(db: Db): ByHand<Document> {
  const airports = db.collection<{ _id: string }>(airportTable);
  const findCodes = (filter: Document) => airports.distinct("_id", filter);
  const shared = flightsByHand(db, tableNames.all, (column) => column);
  return {
    ...shared,
    async nameOrigins(groups) {
      const $in = [...new Set(groups.map(({ origin }) => `${origin}`))];
      const found: Document[] = await airports
        .find({ _id: { $in } }, { projection: { name: 1 } })
        .toArray();
      return new Map(found.map(({ _id, name }) => [_id, name]));
    },
    leaving: async (state) => ({ origin: { $in: await findCodes({ state }) } }),
    async touching(text) {
      const pattern = new RegExp(text, "i");
      const $in = await findCodes({ $or: [{ _id: pattern }, { city: pattern }] });
      if ($in.length === 0) return undefined;
      const [from, to] = [{ origin: { $in } }, { destination: { $in } }];
      return { whole: { $or: [from, to] }, parts: [from, { ...to, origin: { $nin: $in } }] };
    },
    async rows(where, byDate) {
      const flights: Document[] = await shared.rows(where, byDate);
      const $in = flights.flatMap(({ origin, destination }) => [origin, destination]);
      const found = await airports.find({ _id: { $in } }, { projection: { country: 0 } }).toArray();
      const byCode = new Map(found.map(({ _id, ...rest }) => [_id, { code: _id, ...rest }]));
      return flights.map((it) => ({
        ...it,
        origin: byCode.get(it.origin),
        destination: byCode.get(it.destination),
      }));
    },
  };
}

/** Like Listwise, it does not assume that all copies of an airport agree. */
function embeddedByHand(db: Db): ByHand<Document> {
  return {
    ...flightsByHand(db, embeddedNames.all, (column) =>
      column === "status" ? column : `${column}.code`,
    ),
    nameOrigins: async (groups) => new Map(groups.map(({ origin, label }) => [origin, label])),
    leaving: async (state) => ({ "origin.state": state }),
    async touching(text) {
      const paths = ["origin.code", "origin.city", "destination.code", "destination.city"];
      return { whole: { $or: paths.map((path) => ({ [path]: new RegExp(text, "i") })) } };
    },
  };
}

function flightsByHand(
  db: Db,
  name: string,
  pathOf: (column: GroupedColumn) => string,
): Omit<ByHand<Document>, "leaving" | "touching" | "nameOrigins"> {
  const flights = db.collection(name);
  const allOf = (where: readonly Document[]) => (where.length > 0 ? { $and: [...where] } : {});
  return {
    takesHints: true,
    equals: (column, value) => ({ [pathOf(column)]: value }),
    rows: (where, byDate) =>
      flights
        .find(allOf(where), {
          sort: { date: -1, _id: -1 },
          limit: pageSize,
          projection: { lateBy: 0 },
          ...(byDate && { hint: { date: 1, _id: 1 } }),
        })
        .toArray(),
    async countByDay() {
      const behind = {
        $cond: [{ $lt: ["$date", new Date(summerTime)] }, 5 * 3_600_000, 4 * 3_600_000],
      };
      const day = {
        $floor: { $divide: [{ $subtract: [{ $toLong: "$date" }, behind] }, 86_400_000] },
      };
      const groups = await flights
        .aggregate([{ $group: { _id: { day, status: "$status" }, count: { $sum: 1 } } }])
        .toArray();
      return groups.map(({ _id, count }) => ({ ..._id, count }));
    },
    async findTopOrigins() {
      const isEmbedded = pathOf("origin") !== "origin";
      const label = isEmbedded && { label: { $min: "$origin.name" } };
      const lookup = {
        $lookup: { from: airportTable, localField: "_id", foreignField: "_id", as: "found" },
      };
      const groups = await flights
        .aggregate([
          {
            $group: {
              _id: `$${pathOf("origin")}`,
              count: { $sum: 1 },
              sum: { $sum: "$distance" },
              ...label,
            },
          },
          { $sort: { sum: -1 } },
          { $limit: 10 },
          ...(isEmbedded ? [] : [lookup]),
        ])
        .toArray();
      return groups.map(({ _id, count, sum, found, label = found[0].name }) => ({
        value: _id,
        label,
        count,
        sum,
      }));
    },
    async group(columns, where, { hinted, withStats, withLabel }) {
      const isEmbedded = pathOf("origin") !== "origin";
      const _id = Object.fromEntries(columns.map((column) => [column, `$${pathOf(column)}`]));
      const stats = withStats ? flightStats : [];
      const accumulators = stats.flatMap((name) =>
        ["min", "max", "sum"].map((take) => [`${take}_${name}`, { [`$${take}`]: `$${name}` }]),
      );
      const label = withLabel && isEmbedded && { label: { $min: "$origin.name" } };
      const $group = { _id, count: { $sum: 1 }, ...Object.fromEntries(accumulators), ...label };
      const covered =
        withStats || label ? [...(isEmbedded ? ["origin.name"] : []), ...flightStats] : [];
      const hint = Object.fromEntries(
        [...columns.map(pathOf), ...covered].map((path) => [path, 1]),
      );
      const isIndexed = columns[0] === "status" || !isEmbedded;
      const groups = await flights
        .aggregate([{ $match: allOf(where) }, { $group }], hinted && isIndexed ? { hint } : {})
        .toArray();
      return groups.map(({ _id, ...group }): Group => ({ ..._id, ...group }));
    },
  };
}
