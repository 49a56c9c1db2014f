import type { IfAny } from "../../contract/infer-paths.js";

/** The `search` key of the input, for a list that has searchable fields. */
export interface SearchInput {
  /** Words and "quoted phrases", each of which must occur in some searchable field. */
  search?: string | undefined;
}

export interface SearchTypes<TFields> {
  input: IfAny<TFields, "search", SearchInput>;
  parsed: IfAny<TFields, "search", { search?: string }>;
  page: unknown;
}
