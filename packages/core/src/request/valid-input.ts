import type { ValidFilter } from "../contract/valid-filter.js";
import type { FacetValues } from "../parts/facets/input.js";
import type { PartValues } from "../parts/input-parts.js";

/**
 * The key under which the hooks send the total that they have from another page, so that it is not
 * counted again. Null asks for no count. No field and no procedure's own input has such a name.
 */
export const knownTotal = "~total";

/** With `false` under this key, a page has its total and its summaries, and no rows are read. */
export const withRows = "~rows";

/** Parsed input as the stages after validation see it, without the contract's types. */
export interface ValidInput extends Partial<PartValues & FacetValues> {
  filter: ValidFilter;
  sort: string[];
  limit: number;
  page?: number;
  offset?: number;
  cursor?: string;
  exact?: true;
  timeZone?: string;
  [knownTotal]?: number | null;
  [withRows]?: false;
}
