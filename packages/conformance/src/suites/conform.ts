import { afterAll, beforeAll, describe } from "vitest";
import type { Harness } from "../backends/harness.js";
import { arraySuite } from "./arrays.js";
import { cursorSuite } from "./cursors.js";
import { facetSuite } from "./facets.js";
import { filterSuite } from "./filters.js";
import { forgedCursorSuite } from "./forged-cursors.js";
import { manySuite } from "./many.js";
import { pageSuite } from "./pages.js";
import { projectionSuite } from "./projections.js";
import { propertySuite } from "./properties.js";
import { relationSuite } from "./relations.js";
import { type Subject, subjectOf } from "./subject.js";
import { textSuite } from "./text.js";
import { valueSuite } from "./values.js";

const suites = {
  filters: filterSuite,
  text: textSuite,
  values: valueSuite,
  arrays: arraySuite,
  "to-one relations": relationSuite,
  "to-many relations and derived fields": manySuite,
  pages: pageSuite,
  cursors: cursorSuite,
  "forged cursors": forgedCursorSuite,
  facets: facetSuite,
  projections: projectionSuite,
  "random contracts": propertySuite,
} satisfies Record<string, (subject: Subject) => void>;

/** The one suite that every backend passes. A second layout of one engine may repeat only a part. */
export function conform(
  open: () => Promise<Harness>,
  parts = Object.keys(suites) as (keyof typeof suites)[],
): void {
  let harness: Harness;
  beforeAll(async () => {
    harness = await open();
  });
  afterAll(() => harness?.close());

  const subject = subjectOf(() => harness);
  for (const part of parts) describe(part, () => suites[part](subject));
}
