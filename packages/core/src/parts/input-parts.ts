import { facetsInput } from "./facets/input.js";
import type { FacetTypes } from "./facets/types.js";
import { groupsInput } from "./groups/input.js";
import type { GroupRequest } from "./groups/options.js";
import type { GroupTypes } from "./groups/types.js";
import type { InputPart } from "./part.js";
import { searchInput } from "./search/input.js";
import type { SearchTypes } from "./search/types.js";
import { statsInput } from "./stats/input.js";
import type { StatsTypes } from "./stats/types.js";
// A new part starts here, with its parsed value. No table compiles until it has the part too.

export interface NarrowingValues {
  search: string;
}

export interface SummaryValues {
  facets: string[];
  stats: string[];
  groups: GroupRequest[];
}

export type PartValues = NarrowingValues & SummaryValues;
export type PartKey = keyof PartValues;
export type SummaryKey = keyof SummaryValues;

type InputParts<TValues> = { readonly [TKey in keyof TValues]: InputPart<Pick<TValues, TKey>> };

const narrowing: InputParts<NarrowingValues> = { search: searchInput };
const summaries: InputParts<SummaryValues> = {
  facets: facetsInput,
  stats: statsInput,
  groups: groupsInput,
};

export const inputParts: Record<PartKey, InputPart<object>> = { ...narrowing, ...summaries };

export const narrowingKeys = Object.keys(narrowing) as (keyof NarrowingValues)[];
export const summaryKeys = Object.keys(summaries) as SummaryKey[];
export const partKeys = Object.keys(inputParts) as PartKey[];

interface PartTypes<TFields> {
  search: SearchTypes<TFields>;
  facets: FacetTypes<TFields>;
  stats: StatsTypes<TFields>;
  groups: GroupTypes<TFields>;
}

/** What all the parts together add to a list's input, its parsed input or its page. */
export type FromParts<TFields, TSide extends "input" | "parsed" | "page"> = {
  [TKey in PartKey]: (added: PartTypes<TFields>[TKey][TSide]) => void;
}[PartKey] extends (added: infer TAll) => void
  ? TAll
  : never;
