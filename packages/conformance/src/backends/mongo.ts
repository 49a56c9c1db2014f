import type { Fields } from "@listwise/core";
import { mongoSource } from "@listwise/mongo";
import { type Db, Decimal128, MongoClient, ObjectId, UUID } from "mongodb";
import { type Engine, throwawayMongo } from "../engines/index.js";
import {
  mapValues,
  type RelationSpec,
  schema,
  type TableName,
  tableNames,
} from "../world/schema.js";
import type { Entry } from "../world/world.js";
import {
  type Harness,
  neededBy,
  type RelationScopes,
  relationsIn,
  splitScopes,
} from "./harness.js";
import { mingoDb } from "./mingo-db.js";
import { embeddedDepth, isCopied, pathOf, toDocument } from "./mongo-documents.js";

/** Which way the examples bind their relations. Random contracts mix the two. */
type Layout = "embedded" | "referenced";

export async function openMingo(layout: Layout): Promise<Harness> {
  return harness(mingoDb(), layout, async () => {});
}

export async function openMongo(layout: Layout, engine: Engine = "MongoDB"): Promise<Harness> {
  const { url, drop } = await throwawayMongo(engine);
  const client = await MongoClient.connect(url);
  return harness(client.db(), layout, () => client.close().then(drop));
}

/** Spreads each collection over the shards of a cluster. */
export async function openShardedMongo(url: string): Promise<Harness> {
  const client = await MongoClient.connect(url);
  const db = client.db("listwise");
  for (const table of tableNames) {
    await db.admin().command({ shardCollection: `listwise.${table}`, key: { _id: "hashed" } });
  }
  return harness(db, "referenced", () => client.close());
}

const misfits = [
  ...[
    null,
    undefined,
    "n/a",
    "12",
    "2026-03-01T10:00:00Z",
    "a".repeat(24),
    1,
    0.1,
    Number.NaN,
    true,
  ],
  ...[new Date(0), [], [1, 9], {}, new ObjectId("5".repeat(24)), new Decimal128("9.5")],
  new UUID("50000000-0000-4000-8000-000000000000"),
];

function harness(db: Db, layout: Layout, close: Harness["close"]): Harness {
  const insert = async (table: TableName, rows: readonly Entry[]) => {
    const depth = table === "things" ? embeddedDepth : 0;
    const documents = rows.map((row) => toDocument(row, table, depth));
    if (documents.length > 0) await db.collection(table).insertMany(documents);
  };
  return {
    db,
    async load(world) {
      for (const table of tableNames) {
        await db.collection(table).deleteMany({});
        await insert(table, world[table].toReversed());
      }
      await db
        .collection("companies")
        .insertMany([{ title: "has no code, so a null must not find it" }]);
    },
    async write(added, deletedIds) {
      await insert("things", added);
      await db.collection<{ _id: number }>("things").deleteMany({ _id: { $in: deletedIds } });
    },
    misfits: () => misfits,
    async spoil(thing, column, misfit) {
      const document = toDocument(thing, "things", 0);
      const [name = "", inner] = pathOf("things", column).split(".");
      document[name] = inner ? { [inner]: misfit } : misfit;
      await db.collection("things").deleteMany({ _id: document._id });
      await db.collection("things").insertMany([document], { ignoreUndefined: true });
    },
    bind(list, salt, scopes = {}) {
      let bits = salt;
      const toss = () => {
        bits = (bits >>> 1) | (bits << 31);
        return salt === 0 ? layout === "embedded" : bits < 0;
      };
      return mongoSource(list, "things", {
        ...bindingOf(list["~fields"], "things", { depth: embeddedDepth, toss, scopes }),
        filters: neededBy(list["~fields"], {
          ranked: (value: unknown) => ({ rank: value ? { $ne: null } : null }),
        }) as never,
      });
    },
    bindsScopes: true,
    except(table, ids) {
      const id = pathOf(table, "id");
      // An `$expr` cannot stand in an `$elemMatch`, so it takes another way.
      return ids.length % 3 === 2
        ? { $expr: { $not: [{ $in: [`$${id}`, ids] }] } }
        : { [id]: { $nin: ids } };
    },
    scope: (orgs) => ({ $or: orgs.map((org) => ({ org })) }),
    close,
  };
}

function bindingOf(
  fields: Fields,
  table: TableName,
  { depth, toss, scopes }: { depth: number; toss(): boolean; scopes: RelationScopes },
): object {
  const relations = relationsIn(fields, table).map(({ name, spec, fields }) => {
    const { own, inner: within } = splitScopes(scopes, name);
    if (isCopied(name, depth) && toss()) {
      return [
        name,
        { ...own, ...bindingOf(fields, spec.to, { depth: depth - 1, toss, scopes: within }) },
      ];
    }
    const inner = { depth: spec.to === "things" ? embeddedDepth : 0, toss, scopes: within };
    return [
      name,
      { ...own, ...referenceOf(spec, table, toss), ...bindingOf(fields, spec.to, inner) },
    ];
  });
  return {
    paths: neededBy(fields, {
      ...mapValues(schema[table].columns, (_, name) => pathOf(table, name)),
      twice: { $multiply: ["$rank", 2] },
      postCount: { $size: { $ifNull: ["$postIds", []] } },
    }),
    relations: Object.fromEntries(relations),
  };
}

function referenceOf(
  { to, on, through }: RelationSpec,
  from: TableName,
  toss: () => boolean,
): object {
  const reference = { from: to, localField: pathOf(from, on[0]), foreignField: pathOf(to, on[1]) };
  if (!through) return reference;
  if (toss())
    return { ...reference, [from === "things" ? "localField" : "foreignField"]: "labelIds" };
  const junction = { from: "thingLabels", localField: "_id", foreignField: through[0] };
  return { ...reference, through: junction, localField: through[1] };
}
