import type { Limits } from "../contract/limits.js";
import type { Model } from "../contract/model.js";
import type { Issues } from "./issues.js";

/** Ends the parsing of a filter at once, so that a huge one costs no more than one at the limits. */
export class TooComplex extends Error {}

/** What the parts of the filter parser share, including how much of the limits they have used. */
export class FilterContext {
  readonly issues: Issues;
  readonly model: Model;
  readonly limits: Limits;
  readonly timeZone: string;
  conditions = 0;
  #values = 0;

  constructor(issues: Issues, model: Model, timeZone: string) {
    this.issues = issues;
    this.model = model;
    this.limits = model.limits;
    this.timeZone = timeZone;
  }

  countCondition(): void {
    if (++this.conditions <= this.limits.conditions) return;
    throw new TooComplex(`A filter can have at most ${this.limits.conditions} conditions.`);
  }

  countValues(count: number): void {
    this.#values += count;
    if (this.#values <= this.limits.totalValues) return;
    throw new TooComplex(
      `A filter's lists can have at most ${this.limits.totalValues} values in all.`,
    );
  }

  checkDepth(depth: number): void {
    if (depth <= this.limits.depth) return;
    throw new TooComplex(`AND, OR and NOT can nest at most ${this.limits.depth} deep.`);
  }
}
