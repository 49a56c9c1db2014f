import type { ContractNode } from "../contract/nodes.js";
import { type Operator, operators } from "../contract/operators.js";

// The names that other list libraries use. They are read, and never written.

/** The reserved keys that mean the same as another. */
export const keySynonyms: Readonly<Record<string, string>> = { size: "limit", order_by: "sort" };

/** `team__inNull=true` adds null to the list of `team__in`, in which `null` would be text. */
export const nullSuffix = "Null";

/** In a link that was copied out of HTML, `&amp;` stands between the parameters. */
export function withoutEntity(key: string): string {
  return key.replace(/^(amp;)+/, "");
}

const operatorSynonyms: { [TOperator in Operator]?: string } = {
  ne: "not",
  contains: "like",
  icontains: "ilike",
  hasAll: "contains",
  isEmpty: "empty_list",
};

/** The usual ways to write an operator: its own name, in lower and snake case, and its synonym. */
export function listSpellings(operator: Operator): string[] {
  const snakeCase = operator.replace(/[A-Z]/, "_$&").toLowerCase();
  return [operator, operator.toLowerCase(), snakeCase, operatorSynonyms[operator] ?? operator];
}

const bySpelling = new Map(
  // Reversed, so that an operator's own name wins over a later one's synonym.
  [...operators]
    .reverse()
    .flatMap((operator) =>
      listSpellings(operator).map((name) => [name.replace("_", ""), operator] as const),
    ),
);

/** The operator that a name stands for. An unknown name is kept, for validation to refuse. */
export function readOperator(name: string, node: ContractNode): string {
  const plain = name.replaceAll("_", "").toLowerCase();
  const hasAll = node.kind === "field" && node.array && node.operators.includes("hasAll");
  return hasAll && plain === operatorSynonyms.hasAll ? "hasAll" : (bySpelling.get(plain) ?? name);
}
