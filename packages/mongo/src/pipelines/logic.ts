import type { Document } from "mongodb";

export function allOf(filters: readonly Document[]): Document {
  const narrowing = filters.filter((filter) => Object.keys(filter).length > 0);
  if (narrowing.length < 2) return narrowing[0] ?? {};
  // Side by side where no key repeats, as one would write it. That is also quicker to plan.
  const merged = Object.assign({}, ...narrowing);
  const keys = narrowing.reduce((count, filter) => count + Object.keys(filter).length, 0);
  return Object.keys(merged).length === keys ? merged : { $and: narrowing };
}

export function anyOf(filters: Document[]): Document {
  // MongoDB refuses an empty `$or`.
  return filters.length > 1 ? { $or: filters } : (filters[0] ?? { _id: { $in: [] } });
}

/** No stage if the filter asks nothing. */
export function matchStage(filter: Document = {}): Document[] {
  return Object.keys(filter).length > 0 ? [{ $match: filter }] : [];
}
