export { ListDataError } from "./backend/data-error.js";
export type { Source } from "./backend/legacy.js";
export type { Facet } from "./backend/summary.js";
export { ListTimeoutError } from "./backend/time-limit.js";
export type { AnyList, ListItem, ListKey } from "./contract/any-list.js";
export { ListContractError } from "./contract/contract-error.js";
export { type Field, field } from "./contract/field.js";
export type { Fields, Many, One } from "./contract/fields.js";
export { fieldsFrom } from "./contract/fields-from.js";
export type { LooseMark } from "./contract/infer-entry.js";
export type { Filter, FilterAt, FilterPath, ParsedFilter } from "./contract/infer-filter.js";
export type { Item } from "./contract/infer-item.js";
export type { SortKey, SortPath } from "./contract/infer-paths.js";
export { ListInputError, type ListIssue, type ListIssueCode } from "./contract/input-error.js";
export type { FieldDescription } from "./contract/nodes.js";
export { many, one } from "./contract/relations.js";
export { decimal, objectId } from "./contract/string-formats.js";
export { defineList } from "./list/define-list.js";
export type { List } from "./list/list.js";
export { looseList } from "./loose/loose-list.js";
export type { FacetInput, Facets } from "./parts/facets/types.js";
export type { GroupInput, Groups } from "./parts/groups/types.js";
export { searchRanges, type TextRange } from "./parts/search/ranges.js";
export type { SearchInput } from "./parts/search/types.js";
export type { Stats, StatsInput } from "./parts/stats/types.js";
export { ListNotFoundError } from "./repository/not-found-error.js";
export { repository } from "./repository/repository.js";
export type { Repository } from "./repository/repository-type.js";
export type {
  CursorInput,
  Input,
  ListInput,
  OffsetInput,
  ParsedInput,
  ParsedListInput,
} from "./request/infer-input.js";
export type { CappedTotal, ListPage } from "./request/infer-page.js";
export type { CursorPage, OffsetPage, Page } from "./request/page.js";
export { listQuery } from "./run/list-query.js";
export type { ListQuery, ProjectedQuery } from "./run/query-types.js";
