import { afterAll, beforeAll, describe } from "vitest";
import type { Harness } from "../backends/harness.js";
import { aggregateSuite } from "./aggregates.js";
import { arraySuite } from "./arrays.js";
import { cursorSuite } from "./cursors.js";
import { changingRowSuite, spoiledValueSuite } from "./dirty-data.js";
import { facetOptionSuite } from "./facet-options.js";
import { facetSuite } from "./facets.js";
import { filterSuite } from "./filters.js";
import { forgedCursorSuite } from "./forged-cursors.js";
import { computedFuzzSuite, fuzzSuite, looseFuzzSuite } from "./fuzz.js";
import { groupSuite } from "./groups.js";
import { limitSuite, searchLimitSuite } from "./limits.js";
import { looseSuite } from "./loose.js";
import { manySuite } from "./many.js";
import { pageSuite } from "./pages.js";
import { projectionSuite } from "./projections.js";
import { propertySuite } from "./properties.js";
import { randomComputedSuite } from "./random-computed.js";
import { randomGroupSuite } from "./random-groups.js";
import { randomSearchSuite } from "./random-search.js";
import { randomSummarySuite } from "./random-summaries.js";
import { rankSuite } from "./rank.js";
import { relationSuite } from "./relations.js";
import { relativeDateSuite } from "./relative-dates.js";
import { scopedRelationSuite } from "./scoped-relations.js";
import { randomScreenSuite, screenSuite } from "./screens.js";
import { searchSuite } from "./search.js";
import { statsSuite } from "./stats.js";
import { storedCursorSuite, storedLooseCursorSuite } from "./stored-cursors.js";
import { type Subject, subjectOf } from "./subject.js";
import { textSuite } from "./text.js";
import { valueSuite } from "./values.js";

const suites = {
  filters: filterSuite,
  text: textSuite,
  search: searchSuite,
  values: valueSuite,
  arrays: arraySuite,
  "to-one relations": relationSuite,
  "to-many relations and derived fields": manySuite,
  "scoped relations": scopedRelationSuite,
  pages: pageSuite,
  cursors: cursorSuite,
  "forged cursors": forgedCursorSuite,
  "stored cursors": storedCursorSuite,
  "stored cursors of loose lists": storedLooseCursorSuite,
  facets: facetSuite,
  "facet options": facetOptionSuite,
  stats: statsSuite,
  groups: groupSuite,
  aggregates: aggregateSuite,
  "ranked search": rankSuite,
  "relative dates": relativeDateSuite,
  screens: screenSuite,
  projections: projectionSuite,
  "loose lists": looseSuite,
  "random contracts": propertySuite,
  "random screens": randomScreenSuite,
  "random summaries": randomSummarySuite,
  "random groups": randomGroupSuite,
  "random computed fields": randomComputedSuite,
  "random searches": randomSearchSuite,
  "spoiled values": spoiledValueSuite,
  "changing rows": changingRowSuite,
  "at the limits": limitSuite,
  "searches at the limits": searchLimitSuite,
  fuzzed: fuzzSuite,
  "fuzzed computed fields": computedFuzzSuite,
  "fuzzed loose lists": looseFuzzSuite,
} satisfies Record<string, (subject: Subject) => void>;

type Part = keyof typeof suites;

export const allParts = Object.keys(suites) as Part[];

/** A loose list needs a table, or the BSON types of a real server. */
export const strictParts = allParts.filter((part) => !part.endsWith("loose lists"));

/** What another driver or release of Drizzle can change: how values are named, sent and read. */
export const driverParts: readonly Part[] = [
  "values",
  "arrays",
  "to-one relations",
  "to-many relations and derived fields",
  "cursors",
  "forged cursors",
  "stored cursors",
  "facets",
  "facet options",
  "stats",
  "groups",
  "aggregates",
  "ranked search",
  "screens",
  "loose lists",
];

/** The same, for a harness that also stores its values in other types of column. */
export const layoutParts: readonly Part[] = [
  ...driverParts,
  "random contracts",
  "random summaries",
  "random groups",
  "random computed fields",
  "spoiled values",
];

/** The one suite that every backend passes. Each engine runs all of it once. */
export function conform(open: () => Promise<Harness>, given: readonly Part[] = allParts): void {
  const parts = process.env.TEST_DRIZZLE_VERSION
    ? given.filter((it) => driverParts.includes(it))
    : given;
  let harness: Harness;
  beforeAll(async () => {
    harness = await open();
  });
  afterAll(() => harness?.close());

  const subject = subjectOf(() => harness);
  for (const part of parts) describe(part, () => suites[part](subject));
}

const randomParts: readonly Part[] = [
  "random contracts",
  "random screens",
  "random summaries",
  "random groups",
  "random computed fields",
  "random searches",
  "spoiled values",
  "changing rows",
  "fuzzed",
  "fuzzed computed fields",
  "fuzzed loose lists",
];

export const exampleParts = allParts.filter((part) => !randomParts.includes(part));
