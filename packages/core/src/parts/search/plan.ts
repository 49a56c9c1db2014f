import { and, type Condition, or, some } from "../../backend/tree.js";
import type { Model } from "../../contract/model.js";
import type { ContractNode } from "../../contract/nodes.js";
import { match } from "../../query/plan-condition.js";
import { searchTerms } from "./input.js";

/** Each term must occur in some field, and the terms need not share a field or a related row. */
export function planSearch(search: string, { roots }: Model): Condition {
  return and(searchTerms(search).map((term) => or(occurrences(term, roots))));
}

function occurrences(term: string, nodes: readonly ContractNode[]): Condition[] {
  return nodes.flatMap((node) => {
    if (node.kind === "field") return node.searchable ? match(node.path, "icontains", term) : [];
    const inner = occurrences(term, node.children);
    return node.kind === "many" && inner.length > 0 ? some(node.path, or(inner)) : inner;
  });
}
