import { finishFacets } from "./facets/finish.js";
import { planFacets } from "./facets/plan.js";
import { finishGroups } from "./groups/finish.js";
import { planGroups, prepareGroups } from "./groups/plan.js";
import type { NarrowingValues, SummaryValues } from "./input-parts.js";
import type { NarrowingPart, SummaryPart } from "./part.js";
import { planSearch } from "./search/plan.js";
import { statsPart } from "./stats/finish.js";
// Apart from `input-parts.ts`, so that a browser's bundle holds none of this.

export const narrowingParts: {
  readonly [TKey in keyof NarrowingValues]: NarrowingPart<NarrowingValues[TKey]>;
} = { search: { plan: planSearch } };

export const summaryParts: {
  readonly [TKey in keyof SummaryValues]: SummaryPart<Pick<SummaryValues, TKey>>;
} = {
  facets: { plan: planFacets, finish: finishFacets },
  stats: statsPart,
  groups: { prepare: prepareGroups, plan: planGroups, finish: finishGroups },
};
