import { type ContractNode, reaches } from "../../contract/nodes.js";
import { quantifiers } from "../../contract/operators.js";
import { filterOn, quantifiersOn, type ValidFilter } from "../../contract/valid-filter.js";

/**
 * The filter under which a field's facet is counted.
 * It drops the ANDed conditions that mention only that field. An OR or NOT that mixes fields is kept.
 */
export function withoutField(
  filter: ValidFilter,
  path: string,
  nodes: readonly ContractNode[],
): ValidFilter {
  const isOwn = (...parts: ValidFilter[]) => {
    const paths = parts.flatMap((part) => filteredPaths(part, nodes));
    return paths.length > 0 && paths.every((other) => other === path);
  };
  const rest = { ...filter };
  if (filter.AND) rest.AND = filter.AND.map((branch) => withoutField(branch, path, nodes));
  if (filter.OR && isOwn(...filter.OR)) delete rest.OR;
  if (filter.NOT && isOwn(filter.NOT)) delete rest.NOT;

  const node = nodes.find((candidate) => reaches([path], candidate.path));
  if (node?.kind === "field") delete rest[node.name];
  if (node?.kind === "one") {
    rest[node.name] = withoutField(filterOn(filter, node.name), path, node.children);
  }
  if (node?.kind === "many") {
    const asked = Object.entries(quantifiersOn(filter, node.name));
    const others = asked.filter(([name, inner]) => !isOwn({ [node.name]: { [name]: inner } }));
    rest[node.name] = Object.fromEntries(
      others.map(([name, inner]) => [
        name,
        name === "some" ? withoutField(inner, path, node.children) : inner,
      ]),
    );
  }
  return rest;
}

/** The paths that a filter mentions. `isNull` on a relation counts as a path too. */
function filteredPaths(filter: ValidFilter, nodes: readonly ContractNode[]): string[] {
  const own = nodes.flatMap((node) => {
    if (!Object.hasOwn(filter, node.name)) return [];
    if (node.kind === "field") return node.path;
    if (node.kind === "one") return filteredPaths(filterOn(filter, node.name), node.children);
    return quantifiers.flatMap((name) => {
      const inner = quantifiersOn(filter, node.name)[name];
      if (!inner) return [];
      const paths = filteredPaths(inner, node.children);
      return paths.length > 0 ? paths : node.path;
    });
  });
  const branches = [filter.AND ?? [], filter.OR ?? [], filter.NOT ?? []].flat();
  return [
    ...own,
    ...(filter.isNull === undefined ? [] : ["isNull"]),
    ...branches.flatMap((branch) => filteredPaths(branch, nodes)),
  ];
}
