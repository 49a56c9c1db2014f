// Code that the Drizzle and MongoDB backends share, to save writing it twice. Not public API.

export { checkOwnRank } from "../backend/check-search.js";
export type { Clock } from "../backend/clock.js";
export type { Aggregate, Computed, Rank, RankPart, RankTerm, Reach } from "../backend/computed.js";
export { assertNotAggregates } from "../backend/computed.js";
export { mismatchError, type TypedPath } from "../backend/data-error.js";
export { type Place, placePoints, wordBreaks } from "../backend/rank-places.js";
export { findPlaceRegexes } from "../backend/rank-regexes.js";
export { spellOut } from "../backend/regex-source.js";
export { scopesAt } from "../backend/related-scopes.js";
export {
  keyToPosition,
  type Neighbours,
  type PositionRange,
  positionToKey,
  probeLength,
  type Sample,
  type SampleSpace,
  sampleParts,
} from "../backend/sampling.js";
export { totalKey } from "../backend/source.js";
export type { Stat } from "../backend/summary.js";
export { checkTimeout } from "../backend/time-limit.js";
export { tooLargeError } from "../backend/too-large.js";
export { conjuncts } from "../backend/tree.js";
export type {
  PassGrouping,
  PassKey,
  PassQuery,
  PassResult,
  Sampling,
  Tuning,
} from "../backend/tuning.js";
export { outsideScopeError } from "../backend/within-scope.js";
export { isTooComplex } from "../contract/input-error.js";
export { isMetBy } from "../memory/operators.js";
export { splitAlternatives } from "../query/key-alternatives.js";
export {
  type IndexedSorts,
  planAggregateIndexes,
  planSummaryIndexes,
  withoutPrefixes,
} from "../query/plan-indexes.js";
export { tupleLength } from "../query/plan-seek.js";
export { type CodeRange, charactersIn, toRanges, writeRanges } from "../text/character-class.js";
export { accentRange, fold, foldTerm, hasJoiner, keyboardTwins } from "../text/fold.js";
export { changingMarks, type SpelledTerm, spellTerm, withVariants } from "../text/spellings.js";
export { planSpans, type Span } from "../tuning/bucket-spans.js";
