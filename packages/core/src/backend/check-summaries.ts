import { ListContractError } from "../contract/contract-error.js";
import type { FieldNode } from "../contract/nodes.js";

/** Throws if a list offers stats, groups or labels that its backend cannot give. */
export function checkSummaries(
  fields: readonly FieldNode[],
  backend: {
    readonly summarize?: unknown;
    readonly stats?: unknown;
    readonly extendsFacets?: boolean;
  },
): void {
  for (const { path, stats, group, facetLabel } of fields) {
    if (group && !backend.summarize) {
      throw new ListContractError(
        `"${path}" can be grouped, which needs a backend with summarize().`,
      );
    }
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
