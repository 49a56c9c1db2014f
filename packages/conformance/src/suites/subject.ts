import type { Harness } from "../backends/harness.js";
import { type StoredThing, type ThingFilter, type ThingInput, things } from "../contract.js";

/** The engine under test, in the words that the suites use. */
export interface Subject {
  /** Stores these rows and no others, numbered from 1. */
  given(...rows: Partial<StoredThing>[]): Promise<void>;
  page: Harness["page"];
  ids(input: ThingInput): Promise<number[]>;
  matching(filter: ThingFilter): Promise<number[]>;
}

export function subjectOf(harness: () => Harness): Subject {
  const ids = async (input: ThingInput) => (await harness().page(input)).items.map(({ id }) => id);
  return {
    given: (...rows) => harness().load(things(...rows)),
    page: (...args) => harness().page(...args),
    ids,
    matching: (filter) => ids({ filter }),
  };
}
