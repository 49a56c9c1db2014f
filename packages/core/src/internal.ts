// Shared between Listwise's own packages, which are released together. Not public API.

export { caseVariants } from "./backend/case-variants.js";
export { createConverter } from "./backend/convert-stored.js";
export { misfitError, type TypedPath } from "./backend/data-error.js";
export { PathMap } from "./backend/path-map.js";
export { plainDecimal } from "./backend/plain-decimal.js";
export { readPath } from "./backend/read-path.js";
export { spellOut } from "./backend/regex-source.js";
export { assertScopable, scopesAt } from "./backend/related-scopes.js";
export { findDefault } from "./backend/stored-default.js";
export { boundedCache } from "./cache/bounded-cache.js";
export { remembered } from "./cache/remembered.js";
export { assertKnownKeys } from "./contract/contract-error.js";
export type { At, Relation, SchemaOf } from "./contract/infer-entry.js";
export type { IfAny } from "./contract/infer-input.js";
export type { WholeRow } from "./contract/infer-page.js";
export type { Model } from "./contract/model.js";
export { isDeclared, reaches } from "./contract/nodes.js";
export {
  isNegative,
  isTextOperator,
  type Operator,
  takesBoolean,
  takesList,
} from "./contract/operators.js";
export { isScalar, readSchema, type SchemaType, unwrap } from "./contract/schema-type.js";
export { outputSchema } from "./contract/zod-schemas.js";
export { hash } from "./cursor/hash.js";
export { isTooComplex } from "./input/input-error.js";
export { keysOfOthers } from "./input/input-keys.js";
export { Issues, type Path } from "./input/issues.js";
export { forgedCursorError, isCursorRefusal } from "./input/parse-cursor.js";
export {
  type CheckedInput,
  checkInput,
  orThrow,
  parseInput,
} from "./input/parse-input.js";
export { offsetOf } from "./input/parse-paging.js";
export { readSortKey } from "./input/parse-sort.js";
export { isPlainObject, own, type PlainObject } from "./input/plain-object.js";
export { scalars } from "./input/scalars.js";
export { toJson } from "./input/to-json.js";
export type { ValidFilter, ValidInput } from "./input/valid-input.js";
export { withColumns, withOpenPaths } from "./loose/bind-loose.js";
export { orderedPath, undeclaredField, untypedField } from "./loose/untyped-field.js";
export { isMetBy } from "./memory/operators.js";
export { type IndexedSorts, planIndexes, withoutPrefixes } from "./query/plan-indexes.js";
export { reversed, tupleLength } from "./query/plan-seek.js";
export { shapeOf } from "./query/shape.js";
export { isSameValue, outsideScopeError } from "./repository/within.js";
export { isDatabaseError } from "./run/database-errors.js";
export type { Unless } from "./run/list-query.js";
export { pageFacts } from "./run/page.js";
export { readOffset } from "./time/time-zone.js";
export { writeAliasedKey, writeAliasedSort } from "./url/aliases.js";
export { conditionsOf, ownsKey, usualKeys } from "./url/keys.js";
export { type Parameter, readKey } from "./url/parameters.js";
export { checkSearchParams } from "./url/read-search-params.js";
export { readText } from "./url/read-text.js";
export { withoutEntity } from "./url/spellings.js";
export { lengthIssue } from "./url/url-length.js";
export { writeSearchParams } from "./url/write-search-params.js";
