export { ListDataError } from "./backend/data-error.js";
export type { Source } from "./backend/source.js";
export { ListContractError } from "./contract/contract-error.js";
export { defineList } from "./contract/define-list.js";
export { type Field, field } from "./contract/field.js";
export { fieldsFrom } from "./contract/fields-from.js";
export type { LooseMark } from "./contract/infer-entry.js";
export type { Filter, FilterAt, FilterPath, ParsedFilter } from "./contract/infer-filter.js";
export type {
  CursorInput,
  FacetInput,
  Input,
  OffsetInput,
  ParsedInput,
  SearchInput,
  SortKey,
  SortPath,
} from "./contract/infer-input.js";
export type { CappedTotal, Facets, Item } from "./contract/infer-page.js";
export type {
  AnyList,
  List,
  ListInput,
  ListItem,
  ListKey,
  ListPage,
  ParsedListInput,
} from "./contract/list.js";
export type { FieldDescription } from "./contract/nodes.js";
export { type Fields, type Many, many, type One, one } from "./contract/relations.js";
export { decimal, objectId } from "./contract/string-formats.js";
export { ListInputError, type ListIssue, type ListIssueCode } from "./input/input-error.js";
export { looseList } from "./loose/loose-list.js";
export { ListNotFoundError } from "./repository/not-found-error.js";
export { type Repository, repository } from "./repository/repository.js";
export { type ListQuery, listQuery, type ProjectedQuery } from "./run/list-query.js";
export type { CursorPage, Facet, OffsetPage, Page } from "./run/page.js";
