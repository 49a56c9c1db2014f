// "use client" is on the hooks' own files, so that a server component can call the other functions.

export type { AnyListQuery, AnyListState } from "./any-result.js";
export { type ChoiceFilter, getChoiceFilter } from "./controls/choice-filter.js";
export { type ColumnSort, getColumnSort } from "./controls/column-sort.js";
export type { InputError } from "./controls/input-errors.js";
export type { FilterInput } from "./controls/use-filter-input.js";
export { type RangeFilter, useRangeFilter } from "./controls/use-range-filter.js";
export { useTextFilter } from "./controls/use-text-filter.js";
export { type ListFetcher, listFetcher } from "./fetchers/list-fetcher.js";
export { type RestFetcher, restFetcher } from "./fetchers/rest-fetcher.js";
export { infiniteListQueryOptions, listQueryOptions } from "./query/query-options.js";
export type { InfiniteListQueryResult, ListQueryResult } from "./query/result.js";
export { useInfiniteListQuery } from "./query/use-infinite-list-query.js";
export { useListQuery, useSuspenseListQuery } from "./query/use-list-query.js";
export type { ListStateOptions } from "./state/screen.js";
export { type ListState, useListState } from "./state/use-list-state.js";
export { type FacetValues, useFacetValues } from "./summaries/use-facet-values.js";
export { type ListSummary, useListSummary } from "./summaries/use-list-summary.js";
export { readListRequest } from "./url/read-list-request.js";
