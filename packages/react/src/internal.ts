// What `@listwise/ui` builds on. Not public API.

export { type AnyResult, isInfinite, type ListResult, readResult } from "./any-result.js";
export { toggleValue } from "./controls/chosen-values.js";
export { bindField, withConditions } from "./controls/field-filter.js";
export { describeError } from "./controls/input-errors.js";
export { isUnfinished, readTyped, writeTyped } from "./controls/typed-text.js";
export type { PathAllowing } from "./controls/types.js";
export { addQuery } from "./fetchers/add-query.js";
export type { AnyGroup } from "./fetchers/any-page.js";
export type { FetcherTypes, HookFetcher, InferTypes } from "./fetchers/types.js";
export type {
  FetchOptions,
  InfiniteOptions,
  Matching,
  PagedOptions,
} from "./query/option-types.js";
export { getRowKey } from "./row-key.js";
export { type OpenRow, useOpenRow } from "./screens/use-open-row.js";
export { type Pages, usePages } from "./screens/use-pages.js";
export { useRow } from "./screens/use-row.js";
export { type BoundView, useViews } from "./screens/use-views.js";
export { isFound } from "./summaries/use-facet-values.js";
export { useLatest } from "./use-latest.js";
