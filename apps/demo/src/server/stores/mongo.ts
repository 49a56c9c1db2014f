import { randomUUID } from "node:crypto";
import { type AnyList, listQuery, type Source } from "@listwise/core";
import { type MongoTypes, mongoSource, suggestIndexes } from "@listwise/mongo";
import { type Db, type Document, MongoClient } from "mongodb";
import { airportList, destinationList, flightFeed, flightList, lateFrom } from "../../contract.js";
import { readFlightData } from "../flight-data.js";
import { asCode, connectTimeout, type ReadPage, type StoreFor, traced } from "./store.js";

const airports = "listwise_demo_airports";
const flights = "listwise_demo_flights";

// Each flight embeds its two airports: to sort by a referenced one, MongoDB would look it up for every flight.
const flightBinding = {
  paths: {
    id: "_id",
    status: {
      $cond: [
        { $lt: ["$delay", 0] },
        "early",
        { $cond: [{ $lt: ["$delay", lateFrom] }, "on-time", "late"] },
      ],
    },
  },
};

const flightSource = mongoSource(flightList, flights, flightBinding);
const feedSource = mongoSource(flightFeed, flights, flightBinding);
const airportSource = mongoSource(airportList, airports, {
  paths: { code: "_id" },
  relations: { departures: { from: flights, localField: "_id", foreignField: "origin.code" } },
});

const destinationSource = mongoSource(destinationList, airports, {
  paths: { code: "_id" },
  relations: {
    arrivals: {
      from: flights,
      localField: "_id",
      foreignField: "destination.code",
      paths: { id: "_id" },
    },
  },
});

export async function openMongo(url: string): Promise<StoreFor> {
  const db = (await MongoClient.connect(url, { serverSelectionTimeoutMS: connectTimeout })).db();
  const data = await readFlightData();
  const byCode = new Map(data.airports.map((airport) => [airport.code, airport]));
  await fillIfEmpty(
    db,
    airports,
    data.airports.map(({ code, ...rest }) => ({ _id: code, ...rest })),
  );
  await fillIfEmpty(
    db,
    flights,
    data.flights.map(({ id, origin, destination, ...rest }) => ({
      _id: id,
      ...rest,
      origin: byCode.get(origin),
      destination: byCode.get(destination),
    })),
  );
  for (const { collection, key } of [
    ...suggestIndexes(flightSource),
    ...suggestIndexes(airportSource),
    ...suggestIndexes(destinationSource),
  ]) {
    await db.collection(collection).createIndex(key);
  }

  const pagesOf =
    <TList extends AnyList>(
      source: Source<TList, MongoTypes>,
      collection: string,
      scope: Document,
    ): ReadPage<TList> =>
    (input, signal) => {
      const query = listQuery(source, input).where(scope);
      const text = `db.${collection}.aggregate(${asCode(query.compile().pipeline)})`;
      return traced(input, [text], () => query.page(db, { signal }));
    };
  return (tenant) => {
    const only = (path: string) => (tenant === undefined ? {} : { [path]: tenant });
    const departing = only("origin.code");
    return {
      engine: "MongoDB",
      flights: pagesOf(flightSource, flights, departing),
      feed: pagesOf(feedSource, flights, departing),
      airports: pagesOf(airportSource, airports, only("_id")),
      destinations: (input, signal) =>
        listQuery(destinationSource, input)
          .whereRelated("arrivals", departing)
          .page(db, { signal }),
      allFlights: (input) => listQuery(flightSource, input).where(departing).iterate(db),
    };
  };
}

/** Fills another collection and renames it, so that an interrupted start leaves no half-filled one. */
async function fillIfEmpty(db: Db, name: string, documents: Document[]): Promise<void> {
  if (await db.collection(name).findOne()) return;
  const staging = db.collection(`${name}_${randomUUID()}`);
  await staging.insertMany(documents);
  await staging.rename(name, { dropTarget: true });
}
