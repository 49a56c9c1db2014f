// Code that the Drizzle and MongoDB backends share, to save writing it twice. Not public API.

export { mismatchError, type TypedPath } from "../backend/data-error.js";
export { spellOut } from "../backend/regex-source.js";
export { scopesAt } from "../backend/related-scopes.js";
export { isSameValue, outsideScopeError } from "../backend/within-scope.js";
export { isTooComplex } from "../contract/input-error.js";
export { isMetBy } from "../memory/operators.js";
export { type IndexedSorts, withoutPrefixes } from "../query/plan-indexes.js";
export { tupleLength } from "../query/plan-seek.js";
