import type { Scalar } from "../../contract/valid-filter.js";

/** A field's least and greatest values. */
export type Range = readonly [min: unknown, max: unknown];

/** A size of bucket, such as a month or a width of 10. */
export interface Step {
  /** How `every` names it. Only `auto` can choose a step without a name. */
  readonly name: string | undefined;
  /** A width, or for a unit of time its average milliseconds. */
  readonly length: number;
  /**
   * The start of each bucket that a range touches, and the end of the last. The first and the last
   * are undefined if they lie beyond the field's type. All is undefined for more than `most` buckets.
   */
  findEdges(range: Range, most: number): (Scalar | undefined)[] | undefined;
}
