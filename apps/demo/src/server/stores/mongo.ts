import { randomUUID } from "node:crypto";
import { listQuery } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, type Document, MongoClient } from "mongodb";
import { airportList, flightList } from "../../contract.js";
import { readFlightData } from "../flight-data.js";
import { connectTimeout, type Store } from "./store.js";

const airports = "listwise_demo_airports";
const flights = "listwise_demo_flights";

const paths = { code: "_id" };
const airportSource = mongoSource(airportList, airports, { paths });
const flightSource = mongoSource(flightList, flights, {
  paths: { id: "_id" },
  relations: {
    origin: { from: airports, localField: "origin", foreignField: "_id", paths },
    destination: { from: airports, localField: "destination", foreignField: "_id", paths },
  },
});

export async function openMongo(url: string): Promise<Store> {
  const db = (await MongoClient.connect(url, { serverSelectionTimeoutMS: connectTimeout })).db();
  const data = await readFlightData();
  await fillIfEmpty(
    db,
    airports,
    data.airports.map(({ code, ...rest }) => ({ _id: code, ...rest })),
  );
  await fillIfEmpty(
    db,
    flights,
    data.flights.map(({ id, ...rest }) => ({ _id: id, ...rest })),
  );
  await db
    .collection(flights)
    .createIndexes(["date", "delay", "distance"].map((name) => ({ key: { [name]: 1, _id: 1 } })));
  return {
    engine: "MongoDB",
    flights: (input) => listQuery(flightSource, input).page(db),
    airports: (input) => listQuery(airportSource, input).page(db),
  };
}

/** Fills another collection and renames it, so that an interrupted start leaves no half-filled one. */
async function fillIfEmpty(db: Db, name: string, documents: Document[]): Promise<void> {
  if (await db.collection(name).findOne()) return;
  const staging = db.collection(`${name}_${randomUUID()}`);
  await staging.insertMany(documents);
  await staging.rename(name, { dropTarget: true });
}
