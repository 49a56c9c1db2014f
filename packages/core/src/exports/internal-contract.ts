// What a contract's model says of its fields, operators and types. Not public API.

export { assertKnownKeys } from "../contract/contract-error.js";
export { isNumberType, isTextType } from "../contract/field-types.js";
export type { Relation, SchemaOf } from "../contract/infer-entry.js";
export type { WholeRow } from "../contract/infer-item.js";
export type { IfAny } from "../contract/infer-paths.js";
export type { Model } from "../contract/model.js";
export { isDeclared, reaches } from "../contract/nodes.js";
export {
  isNegative,
  isTextOperator,
  type Operator,
  takesBoolean,
  takesList,
  takesNull,
} from "../contract/operators.js";
export { readSortKey, reversed } from "../contract/order.js";
export { readText } from "../contract/read-text.js";
export { scalars } from "../contract/scalars.js";
export { isScalar, readSchema, type SchemaType, unwrap } from "../contract/schema-type.js";
export { undeclaredField, untypedField } from "../contract/untyped-field.js";
export type { ValidFilter } from "../contract/valid-filter.js";
