import { type OperatorTable, regexSource, type Scalar } from "@listwise/core/backend";
import type { Document } from "mongodb";
import type { Location } from "./bind-paths.js";
import { storedForms, toStored } from "./bson-values.js";

const comparison = (operator: string) => (location: Location, value: Scalar) => ({
  [location.path]: { [operator]: toStored(location, value) },
});

function oneOf(location: Location, values: readonly Scalar[]): Document {
  const forms = values.flatMap((value) => storedForms(location, value));
  return { [location.path]: forms.length === 1 ? { $eq: forms[0] } : { $in: forms } };
}

export const mongoOperators: OperatorTable<Location, Document> = {
  and(parts) {
    const narrowing = parts.filter((part) => Object.keys(part).length > 0);
    return narrowing.length > 1 ? { $and: narrowing } : (narrowing[0] ?? {});
  },
  // MongoDB refuses an empty `$or`.
  or: (parts) => (parts.length > 0 ? { $or: parts } : { _id: { $in: [] } }),
  not: (part) => ({ $nor: [part] }),
  eq: (location, value) => oneOf(location, [value]),
  gt: comparison("$gt"),
  gte: comparison("$gte"),
  lt: comparison("$lt"),
  lte: comparison("$lte"),
  in: oneOf,
  match: ({ path }, pattern) => ({ [path]: { $regex: regexSource(pattern) } }),
  isNull: ({ path }) => ({ [path]: { $eq: null } }),
  notNull: ({ path }) => ({ [path]: { $ne: null } }),
};
