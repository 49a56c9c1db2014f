import type { Condition, FacetPass, FacetPassQuery } from "@listwise/core/backend";
import { conjuncts } from "@listwise/core/internal/storage";
import type { SQL } from "drizzle-orm";
import type { BoundTables } from "../binding/bound.js";
import { hasIndexWith } from "../binding/constraints.js";
import { facetColumn } from "../binding/foreign-key.js";
import { facetPassStatement, type PassFacet } from "./facet-pass.js";
import type { KeyContext } from "./find-keys.js";
import { planStats } from "./stats.js";

export async function readFacetPass(
  query: FacetPassQuery,
  compileWhere: (where: Condition) => SQL,
  { bound, execute, findUsableKey }: KeyContext,
): Promise<FacetPass | undefined> {
  if (isFasterApart(query, bound)) return undefined;
  const facets: PassFacet[] = [];
  for (const { path, label: labelPath, byKeyOf } of query.facets) {
    const field = bound.fields.at(path);
    const label = labelPath === undefined ? undefined : bound.fields.at(labelPath);
    const isCorrelated = field.isCorrelated || label?.isCorrelated;
    const relation = byKeyOf && !isCorrelated ? bound.relations.at(byKeyOf) : undefined;
    const foreignKey = relation && (await findUsableKey(relation));
    facets.push({ field, label, byKeyOf: relation && foreignKey && { ...relation, foreignKey } });
  }
  const plan = planStats(query.stats ?? [], bound);
  const rows = await execute(facetPassStatement({ ...query, facets, plan }, compileWhere, bound));
  return {
    total: Number(rows[0]?.total ?? 0),
    stats: plan.read(rows[0] ?? {}),
    groups: Number(rows[0]?.groups ?? 0),
    facets: facets.map((_, index) =>
      rows
        .map((row) => ({
          value: row[`value${index}`],
          label: row[`label${index}`],
          count: Number(row[`count${index}`]),
        }))
        .filter(({ count }) => count > 0),
    ),
  };
}

/** Without a filter, each facet alone can be counted from its own index, and the stats from one scan. */
function isFasterApart({ where, facets, stats = [] }: FacetPassQuery, bound: BoundTables): boolean {
  const { dialect, table } = bound;
  const paths = [...facets.map(({ path }) => path), ...stats];
  if (!dialect.grouping.needsIndex || paths.length === 1 || conjuncts(where).length > 0)
    return false;
  const columns = paths.map((path) => facetColumn(path, bound));
  const known = columns.filter((column) => column !== undefined);
  return (
    known.length < columns.length ||
    !hasIndexWith(known.slice(0, facets.length), table, { dialect, others: known })
  );
}
