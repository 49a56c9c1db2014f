export { caseVariants } from "../backend/case-variants.js";
export { createConverter } from "../backend/convert-stored.js";
export { bindFilters, type Predicate } from "../backend/custom-filters.js";
export type {
  Backend,
  CountQuery,
  FacetPass,
  FacetPassQuery,
  FacetQuery,
  StatsPass,
  StatsQuery,
} from "../backend/legacy.js";
export { compileCondition, type OperatorTable } from "../backend/operator-table.js";
export { regexSource } from "../backend/regex-source.js";
export { assertScopable } from "../backend/related-scopes.js";
export {
  type BackendDefinition,
  type BackendTypes,
  exactKey,
  type RelatedScope,
  type Row,
  type Run,
  type RunOptions,
  type Structure,
  type WritableTypes,
  type Writer,
} from "../backend/source.js";
export { findDefault } from "../backend/stored-default.js";
export type {
  FacetCount,
  FieldStats,
  Group,
  Grouping,
  GroupKey,
  SummaryQuery,
} from "../backend/summary.js";
export {
  type Condition,
  conditionPaths,
  type Query,
  type Test,
  type TextPattern,
  type Tuple,
} from "../backend/tree.js";
export type { IndexUse, KeyLookup, KeyQuery } from "../backend/tuning.js";
export type { FieldType } from "../contract/field-types.js";
export type { CustomFilters } from "../contract/infer-filter.js";
export {
  type ContractNode,
  type FieldNode,
  fieldAt,
  isMultiValued,
  type RelationNode,
} from "../contract/nodes.js";
export type { Order } from "../contract/order.js";
export { readOrderPath } from "../contract/untyped-field.js";
export type { Scalar } from "../contract/valid-filter.js";
export { invalidCursorError } from "../cursor/cursor-errors.js";
export { defineSource } from "../list/define-source.js";
export { bindLooseColumns, bindLoosePaths } from "../loose/bind-loose.js";
export { planIndexes } from "../query/plan-indexes.js";
