// Validates requests and reads their URLs, for the tRPC, HTTP and React packages. Not public API.

export { isDatabaseError } from "../backend/database-errors.js";
export { isCursorRefusal } from "../cursor/cursor-errors.js";
export { Issues, type Path } from "../input/issues.js";
export { getOffset } from "../input/parse-paging.js";
export { describeAsSent } from "../json-schema/as-sent.js";
export { listValueNotes, operatorMeanings, requiredNote } from "../json-schema/field-texts.js";
export { describeKeys } from "../json-schema/key-schemas.js";
export { valueSchema } from "../json-schema/value-schemas.js";
export { outputSchema } from "../list/zod-schemas.js";
export { facetOptionsKey, isSearchableFacet, listFacetRequests } from "../parts/facets/input.js";
export { rankFacetValues } from "../parts/facets/searched.js";
export type { AskingFor, WithGroups } from "../parts/groups/asked.js";
export { listSorts, listSplits, listSteps, takesWidth } from "../parts/groups/options.js";
export {
  narrowingKeys,
  type PartKey,
  partKeys,
  type SummaryKey,
  summaryKeys,
} from "../parts/input-parts.js";
export { keysOfOthers } from "../request/input-keys.js";
export { pageFacts } from "../request/page.js";
export { type CheckedInput, checkInput, orThrow, parseInput } from "../request/parse-input.js";
export { checkSearchParams } from "../request/read-search-params.js";
export { pickRowChoice, type RowChoiceKey } from "../request/row-choice.js";
export { knownTotal, type ValidInput, withRows } from "../request/valid-input.js";
export { toSearchParams, writeSearchParams } from "../request/write-search-params.js";
export { writeAliasedKey, writeAliasedSort } from "../url/aliases.js";
export { columnsKey, listConditions, ownsKey, usualKeys } from "../url/keys.js";
export { type Parameter, readKey } from "../url/parameters.js";
export { stepsTo } from "../url/read-condition.js";
export { nullSuffix, withoutEntity } from "../url/spellings.js";
export { lengthIssue } from "../url/url-length.js";
