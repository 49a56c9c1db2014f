// "use client" is on the hooks' own files, so that a server component can call the two option makers.
export { infiniteListQueryOptions, listQueryOptions } from "./query/query-options.js";
export type { InfiniteListQueryResult, ListQueryResult } from "./query/result.js";
export { useInfiniteListQuery } from "./query/use-infinite-list-query.js";
export { useListQuery, useSuspenseListQuery } from "./query/use-list-query.js";
export type { ListStateOptions } from "./state/screen.js";
export { type ListState, useListState } from "./state/use-list-state.js";
