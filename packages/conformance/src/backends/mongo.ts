import { listQuery } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, Decimal128, type Document, MongoClient, ObjectId } from "mongodb";
import { type StoredThing, thingList } from "../contract.js";
import { throwawayMongo } from "../engines/index.js";
import type { Harness } from "./harness.js";
import { mingoDb } from "./mingo-db.js";

const source = mongoSource(thingList, "things", {
  paths: { id: "_id", score: "stats.score" },
  relations: {
    company: {
      from: "companies",
      localField: "companyCode",
      foreignField: "code",
      paths: { name: "title" },
    },
    parent: { from: "things", localField: "parentId", foreignField: "_id", paths: { id: "_id" } },
  },
});

export async function openMingo(): Promise<Harness> {
  return harness(mingoDb(), async () => {});
}

export async function openMongo(): Promise<Harness> {
  const { url, drop } = await throwawayMongo();
  const client = await MongoClient.connect(url);
  return harness(client.db(), () => client.close().then(drop));
}

function harness(db: Db, close: Harness["close"]): Harness {
  const replace = async (name: string, documents: Document[]) => {
    await db.collection(name).deleteMany({});
    if (documents.length > 0) await db.collection(name).insertMany(documents.toReversed());
  };
  return {
    async load(rows) {
      await replace("things", rows.map(toDocument));
      await replace("companies", [
        { title: "has no code, so a null reference must not find it" },
        ...rows.flatMap(({ id, company }) =>
          company
            ? sometimesMissing(id, { code: id, title: company.name, country: company.country })
            : [],
        ),
      ]);
    },
    page: (input, ...scopes) =>
      scopes
        .reduce(
          (query, orgs) => query.where({ $or: orgs.map((org) => ({ org })) }),
          listQuery(source, input),
        )
        .page(db),
    close,
  };
}

function toDocument({ id, score, price, ref, company, parent, ...rest }: StoredThing): Document {
  return sometimesMissing(id, {
    ...rest,
    _id: id,
    stats: score === null ? null : { score },
    price: price === null ? null : Decimal128.fromString(price),
    ref: ref === null ? null : new ObjectId(ref),
    companyCode: company && id,
    parentId: parent?.id ?? null,
  });
}

/** Rows with an odd id leave out what the others store as null. */
function sometimesMissing(id: number, document: Document): Document {
  return Object.fromEntries(
    Object.entries(document).filter(([, value]) => value !== null || id % 2 === 0),
  );
}
