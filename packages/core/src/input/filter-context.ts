import type { Model } from "../contract/model.js";
import type { Issues } from "./issues.js";

/** Ends the parsing of a filter at once, so that a huge one costs no more than one at the limits. */
export class TooComplex extends Error {}

/** What the parts of the filter parser share, including how much of the limits they have used. */
export interface FilterContext {
  readonly issues: Issues;
  readonly model: Model;
  readonly timeZone: string;
  conditions: number;
  values: number;
}

export function countCondition(context: FilterContext): void {
  const { conditions } = context.model.limits;
  if (++context.conditions <= conditions) return;
  throw new TooComplex(`A filter can have at most ${conditions} conditions.`);
}

export function countValues(context: FilterContext, count: number): void {
  const { totalValues } = context.model.limits;
  context.values += count;
  if (context.values <= totalValues) return;
  throw new TooComplex(`A filter's lists can have at most ${totalValues} values in all.`);
}

export function checkDepth({ model: { limits } }: FilterContext, depth: number): void {
  if (depth <= limits.depth) return;
  throw new TooComplex(`AND, OR and NOT can nest at most ${limits.depth} deep.`);
}
