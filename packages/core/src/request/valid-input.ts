import type { ValidFilter } from "../contract/valid-filter.js";
import type { PartValues } from "../parts/input-parts.js";

/** Parsed input as the stages after validation see it, without the contract's types. */
export interface ValidInput extends Partial<PartValues> {
  filter: ValidFilter;
  sort: string[];
  limit: number;
  page?: number;
  offset?: number;
  cursor?: string;
  timeZone?: string;
}
