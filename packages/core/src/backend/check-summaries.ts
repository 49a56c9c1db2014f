import { ListContractError } from "../contract/contract-error.js";
import type { FieldNode } from "../contract/nodes.js";

/** Throws if a list offers stats or labels that its backend cannot give. */
export function checkSummaries(
  fields: readonly FieldNode[],
  backend: { readonly stats?: unknown; readonly extendsFacets?: boolean },
): void {
  for (const { path, stats, facetLabel } of fields) {
    if (stats && !backend.stats) {
      throw new ListContractError(`"${path}" has stats, which this backend cannot compute.`);
    }
    if (facetLabel && !backend.extendsFacets) {
      throw new ListContractError(
        `"${path}" has a facet with a label, which this backend cannot read.`,
      );
    }
  }
}
