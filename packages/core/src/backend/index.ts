export type { CustomFilters } from "../contract/infer-filter.js";
export {
  type ContractNode,
  type FieldNode,
  fieldAt,
  isMultiValued,
  type RelationNode,
} from "../contract/nodes.js";
export type { FieldType } from "../contract/operators.js";
export type { Scalar } from "../input/valid-input.js";
export {
  type Condition,
  type CountQuery,
  conditionPaths,
  type FacetQuery,
  type Order,
  type Query,
  type Test,
  type TextPattern,
  type Tuple,
} from "../query/tree.js";
export { bindFilters, type Predicate } from "./custom-filters.js";
export { compileCondition, type OperatorTable } from "./operator-table.js";
export { regexSource } from "./regex-source.js";
export {
  type Backend,
  type BackendTypes,
  defineSource,
  exactKey,
  type IndexUse,
  type RelatedScope,
  type Row,
  type Run,
  type RunOptions,
  type Structure,
  type WritableTypes,
  type Writer,
} from "./source.js";
