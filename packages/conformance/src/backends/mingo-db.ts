import { Aggregator, Query } from "mingo";
import { type Db, Decimal128, type Document, type FindOptions, ObjectId } from "mongodb";
import { mapValues } from "../world/schema.js";

/** As much of a `Db` as the backend and the harness call, run in memory by mingo. */
export function mingoDb(): Db {
  const collections = new Map<string, Document[]>();
  const documents = (name: string) => collections.get(name) ?? [];
  const cursor = (results: Document[]) => ({ toArray: async () => results.map(fromMingo) });
  const collection = (name: string) => ({
    deleteMany: async (filter: Document) =>
      collections.set(name, new Query({ $nor: [filter] }).find<Document>(documents(name)).all()),
    insertMany: async (added: Document[]) =>
      collections.set(name, [...documents(name), ...toMingo(added)]),
    aggregate(pipeline: Document[]) {
      const stages = withPlainLookups(toMingo(pipeline));
      return cursor(new Aggregator(stages, { collectionResolver: documents }).run(documents(name)));
    },
    find: (filter: Document, { projection, sort, skip = 0, limit = 0 }: FindOptions) =>
      cursor(
        new Query(toMingo(filter))
          .find<Document>(documents(name), projection)
          .sort((sort ?? { _id: 1 }) as Record<string, 1 | -1>)
          .skip(skip)
          .limit(limit)
          .all(),
      ),
  });
  return { collection } as unknown as Db;
}

/** Given both fields and a pipeline, mingo runs the pipeline on every document. So we part them. */
function withPlainLookups(stages: Document[]): Document[] {
  return stages.flatMap((stage) => {
    if (stage.$facet)
      return { $facet: mapValues(stage.$facet as Record<string, Document[]>, withPlainLookups) };
    if (stage.$unionWith)
      return {
        $unionWith: { ...stage.$unionWith, pipeline: withPlainLookups(stage.$unionWith.pipeline) },
      };
    if (!stage.$lookup?.pipeline) return stage;
    const { pipeline, ...lookup } = stage.$lookup;
    const inner = withPlainLookups(pipeline);
    if (!lookup.from) return { $lookup: { ...lookup, pipeline: inner } };
    const found = [{ $documents: [{}] }, { $project: { it: "$$found" } }, { $unwind: "$it" }];
    const each = [
      ...found,
      { $match: { it: { $type: "object" } } },
      { $replaceWith: "$it" },
      ...inner,
    ];
    const { as } = lookup;
    return [{ $lookup: lookup }, { $lookup: { let: { found: `$${as}` }, pipeline: each, as } }];
  });
}

// mingo cannot order BSON values or bigints, so it is given text that orders as they do.

const objectIdTag = "objectId:";
const bigintTag = "bigint:";
const decimalTag = "decimal:";
const places = 40;
const shift = 10n ** 80n;

const toMingo = mapLeaves((value) => {
  if (value instanceof ObjectId) return objectIdTag + value.toHexString();
  if (typeof value === "bigint") return bigintTag + (2n * shift + value);
  if (!(value instanceof Decimal128)) return value;
  const [mantissa = "", exponent = 0] = value.toString().split("E");
  const [whole, fraction = ""] = mantissa.split(".");
  const scaled =
    BigInt(whole + fraction) * 10n ** BigInt(places - fraction.length + Number(exponent));
  return decimalTag + (2n * shift + scaled);
});

const fromMingo = mapLeaves((value) => {
  // As from a driver, each result is the reader's own to change.
  if (value instanceof Date) return new Date(value);
  if (typeof value !== "string") return value;
  if (value.startsWith(objectIdTag)) return new ObjectId(value.slice(objectIdTag.length));
  if (value.startsWith(bigintTag)) return BigInt(value.slice(bigintTag.length)) - 2n * shift;
  if (!value.startsWith(decimalTag)) return value;
  const scaled = `${BigInt(value.slice(decimalTag.length)) - 2n * shift}`;
  const digits = scaled.replace(/(?<=\d)0+$/, "");
  const exponent = scaled === "0" ? 0 : scaled.length - digits.length - places;
  return Decimal128.fromString(`${digits}E${exponent}`);
});

function mapLeaves(map: (value: unknown) => unknown): <TValue>(value: TValue) => TValue {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (value?.constructor !== Object) return map(value);
    // MongoDB reads a regex by code points, and mingo by UTF-16 units unless it is told.
    const { $regex, $regexMatch, $gt } = value as Document;
    if ($regex) return { $regex: new RegExp($regex, "u") };
    if ($regexMatch)
      return { $regexMatch: { ...$regexMatch, regex: new RegExp($regexMatch.regex, "u") } };
    // In MongoDB's expressions every value is greater than null. mingo compares only within a type.
    if (Array.isArray($gt) && $gt[1] === null)
      return { $ne: [{ $ifNull: [visit($gt[0]), null] }, null] };
    return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, visit(entry)]));
  };
  return (value) => visit(value) as typeof value;
}
