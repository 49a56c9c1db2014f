import { ListContractError } from "../contract/contract-error.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";

/** Throws if a backend cannot search as its list says, or has a search that no client could ask for. */
export function checkSearch(
  fields: readonly FieldNode[],
  { search, searchesArrays }: { readonly search?: unknown; readonly searchesArrays?: boolean },
): void {
  const searched = fields.filter((field) => field.searchable);
  if (search === undefined) {
    const array = searchesArrays ? undefined : searched.find((field) => field.array);
    if (!array) return;
    throw new ListContractError(`"${array.path}" is an array, which this backend cannot search.`);
  }
  if (typeof search !== "function") {
    throw new ListContractError('The "search" of a source must be a function.');
  }
  if (searched.length === 0) {
    throw new ListContractError(
      'The source has a "search", but its list takes none. Give some field `search: true`.',
    );
  }
}

/** Throws unless a source's own `rank` is a function that a search will use. */
export function checkOwnRank(model: Model, rank: unknown): void {
  if (rank === undefined) return;
  if (typeof rank !== "function") {
    throw new ListContractError('The "rank" of a source must be a function.');
  }
  if (!model.rank) {
    throw new ListContractError(
      'The source has a "rank", but its list takes none. Give the list `rank: true`.',
    );
  }
}
