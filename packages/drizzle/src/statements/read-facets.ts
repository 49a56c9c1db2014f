import type { Condition, FacetPass, FacetPassQuery } from "@listwise/core/backend";
import { conjuncts } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { hasIndexWith } from "../binding/constraints.js";
import { facetColumn } from "../binding/foreign-key.js";
import { facetPassStatement, type PassFacet } from "./facet-pass.js";
import type { KeyContext } from "./find-keys.js";

export async function readFacetPass(
  query: FacetPassQuery,
  compileWhere: (where: Condition) => SQL,
  { bound, execute, findUsableKey }: KeyContext,
): Promise<FacetPass | undefined> {
  if (isFasterApart(query, bound)) return undefined;
  const facets: PassFacet[] = [];
  for (const { path, byKeyOf } of query.facets) {
    const field = bound.fields.at(path);
    const relation = byKeyOf && !field.isCorrelated ? bound.relations.at(byKeyOf) : undefined;
    const foreignKey = relation && (await findUsableKey(relation));
    facets.push({ field, byKeyOf: relation && foreignKey && { ...relation, foreignKey } });
  }
  const rows = await execute(facetPassStatement({ ...query, facets }, compileWhere, bound));
  return {
    total: Number(rows[0]?.total ?? 0),
    groups: Number(rows[0]?.groups ?? 0),
    facets: facets.map((_, index) =>
      rows
        .map((row) => ({ value: row[`value${index}`], count: Number(row[`count${index}`]) }))
        .filter(({ count }) => count > 0),
    ),
  };
}

/** Without a filter, each facet alone can be counted from its own index. */
function isFasterApart({ where, facets }: FacetPassQuery, bound: BoundTables): boolean {
  const { dialect, table } = bound;
  if (!dialect.grouping.needsIndex || facets.length === 1 || conjuncts(where).length > 0)
    return false;
  const columns = facets.flatMap(({ path }) => facetColumn(path, bound) ?? []);
  return columns.length < facets.length || !hasIndexWith(columns, table, dialect);
}
