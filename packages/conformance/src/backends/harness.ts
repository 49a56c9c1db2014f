import type { Page } from "@listwise/core";
import type { StoredThing, Thing, ThingInput } from "../contract.js";

/** An engine as the suite drives it. */
export interface Harness {
  /** Replaces all rows. */
  load(rows: StoredThing[]): Promise<void>;
  /** Each pair of orgs becomes one `.where()` that says, natively, "this org or that one". */
  page(input: ThingInput, ...scopes: [number, number][]): Promise<Page<Thing>>;
  close(): Promise<void>;
}
