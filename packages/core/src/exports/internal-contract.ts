// What a contract's model says of its fields, operators and types. Not public API.

export { assertKnownKeys } from "../contract/contract-error.js";
export { isDateType, isIntegerType, isNumberType, isTextType } from "../contract/field-types.js";
export type { Aggregated } from "../contract/infer-aggregate.js";
export type {
  IfEstimated,
  IfLoose,
  OperatorOf,
  Parsed,
  Relation,
  SchemaOf,
  Sent,
} from "../contract/infer-entry.js";
export type { WholeRow } from "../contract/infer-item.js";
export type { IfAny, ItemPath, PathWith } from "../contract/infer-paths.js";
export { findLabel, toWords } from "../contract/labels.js";
export { readMetadata } from "../contract/metadata.js";
export { findField, findNode, type Model, modelFor } from "../contract/model.js";
export { isDeclared, reaches } from "../contract/nodes.js";
export {
  isNegative,
  isOperator,
  isTextOperator,
  type Operator,
  operators,
  type Quantifier,
  quantifiers,
  takesBoolean,
  takesList,
  takesNull,
} from "../contract/operators.js";
export { readSortKey, reversed } from "../contract/order.js";
export { readText } from "../contract/read-text.js";
export { scalars } from "../contract/scalars.js";
export {
  type IsNullable,
  isScalar,
  readSchema,
  type SchemaType,
  unwrap,
} from "../contract/schema-type.js";
export { undeclaredField, untypedField } from "../contract/untyped-field.js";
export type { ValidFilter } from "../contract/valid-filter.js";
