export { assertKnownKeys } from "../contract/contract-error.js";
export type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
export type { FieldType } from "../contract/operators.js";
export type { Scalar } from "../input/valid-input.js";
export {
  type Condition,
  conditionPaths,
  type Order,
  type Query,
  type TextPattern,
} from "../query/tree.js";
export { compileCondition, type OperatorTable } from "./operator-table.js";
export { PathMap, reaches } from "./path-map.js";
export { readPath } from "./read-path.js";
export { regexSource } from "./regex-source.js";
export {
  type Backend,
  defineSource,
  type Row,
  type RunOptions,
  type Source,
  type Statement,
} from "./source.js";
