export type { Source } from "./backend/source.js";
export { ListContractError } from "./contract/contract-error.js";
export {
  type AnyList,
  defineList,
  type List,
  type ListInput,
  type ListItem,
  type ListPage,
  type ParsedListInput,
} from "./contract/define-list.js";
export { type Field, field } from "./contract/field.js";
export type { Filter, Input, Item, ParsedFilter, ParsedInput, SortKey } from "./contract/infer.js";
export type { FieldDescription } from "./contract/nodes.js";
export { type Fields, type One, one } from "./contract/one.js";
export { decimal, objectId } from "./contract/string-formats.js";
export { ListInputError, type ListIssue, type ListIssueCode } from "./input/input-error.js";
export { type ListQuery, listQuery } from "./query/list-query.js";
export type { Page } from "./query/page.js";
