import { ListContractError } from "../contract/contract-error.js";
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
