import { isPlainObject } from "@listwise/core/internal/data";
import { Binary, type Collection, Decimal128, ObjectId } from "mongodb";
import { bsonType } from "./bson-values.js";

// Mongoose brings its own copy of the driver, and a driver refuses the BSON values of another
// major version. So values are rebuilt with the classes of the copy that is to send them.

export interface BsonClasses {
  readonly ObjectId: typeof ObjectId;
  readonly Decimal128: typeof Decimal128;
  readonly Binary: typeof Binary;
}

export const ownClasses: BsonClasses = { ObjectId, Decimal128, Binary };

/** A `Db` does not expose its classes, so this has the server send one value of each. It reads no document. */
export async function fetchClasses(collection: Collection): Promise<BsonClasses> {
  const samples = {
    id: { $toObjectId: "0".repeat(24) },
    decimal: { $toDecimal: "0" },
    binary: { $literal: new Uint8Array(1) },
  };
  // `$facet` gives one document, even for no input.
  const pipeline = [
    { $match: { _id: { $in: [] } } },
    { $facet: { none: [{ $limit: 1 }] } },
    { $project: samples },
  ];
  const [{ id, decimal, binary } = {}] = await collection
    .aggregate(pipeline, { promoteBuffers: false })
    .toArray();
  return { ObjectId: id.constructor, Decimal128: decimal.constructor, Binary: binary.constructor };
}

/** A copy of a value or document, in which BSON values of any other copy have these classes. */
export function withClasses<TValue>(value: TValue, classes: BsonClasses): TValue {
  const commonBase = Object.getPrototypeOf(classes.ObjectId);
  const convert = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(convert);
    if (isPlainObject(part)) {
      return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, convert(inner)]));
    }
    return part instanceof commonBase ? part : rebuild(part, classes);
  };
  return convert(value) as TValue;
}

function rebuild(value: unknown, classes: BsonClasses): unknown {
  switch (bsonType(value)) {
    case "ObjectId":
      return new classes.ObjectId(String(value));
    case "Decimal128":
      return classes.Decimal128.fromString(String(value));
    case "Binary": {
      const binary = value as Binary;
      return new classes.Binary(binary.value(), binary.sub_type);
    }
    case "Long":
      return BigInt(String(value));
    case "Double":
    case "Int32":
      return Number(value);
    default:
      return value;
  }
}
