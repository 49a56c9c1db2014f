import type { AnyList } from "../contract/any-list.js";
import { ListContractError } from "../contract/contract-error.js";
import type { RelationNode } from "../contract/nodes.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import type { Source } from "./legacy.js";
import type { BackendTypes, RelatedScope } from "./source.js";

/**
 * Throws unless the contract allows a relation's rows to be absent. Call it for each relation that
 * a binding scopes.
 */
export function assertScopable({ kind, nullable, path }: RelationNode): void {
  if (kind === "many" || nullable) return;
  throw new ListContractError(
    `A scope can leave "${path}" without a row, so its one() needs { nullable: true }.`,
  );
}

/** Checks the arguments of `whereRelated`. */
export function checkRelatedScope(
  { list, backend }: Source<AnyList, BackendTypes>,
  related: RelatedScope<unknown>,
): RelatedScope<unknown> {
  if (!backend.scopesRelations) {
    throw new ListContractError("This source cannot scope a relation, so whereRelated is refused.");
  }
  const { nodes } = list["~model"];
  const node = nodes.get(related.path);
  if (!node || node.kind === "field") {
    const paths = [...nodes.values()].flatMap(({ kind, path }) => (kind === "field" ? [] : path));
    throw new ListContractError(
      `The list has no relation ${quote(related.path)}. ${suggest(String(related.path), paths)}`,
    );
  }
  assertScopable(node);
  return related;
}

export function scopesAt<TScope>(
  path: string,
  related: readonly RelatedScope<TScope>[] = [],
): TScope[] {
  return related.filter((it) => it.path === path).map(({ scope }) => scope);
}
