import {
  type Backend,
  type FacetQuery,
  fieldAt,
  type Run,
  type StatsQuery,
  type Structure,
} from "@listwise/core/backend";
import type { Document } from "mongodb";
import { addedPrefix, type BoundFor } from "./binding/bound.js";
import { createValueReader } from "./bson-values.js";
import type { Commands } from "./commands.js";
import type { MongoTypes } from "./mongo-types.js";
import { facetPaths, facetPipeline } from "./pipelines/compile-counts.js";
import { facetPassPipeline } from "./pipelines/compile-facet-pass.js";
import { compileFilter } from "./pipelines/compile-filter.js";
import { readStats, statsPipeline } from "./pipelines/compile-stats.js";
import { allOf, anyOf } from "./pipelines/logic.js";

/** The facets of a pass come in one document, which holds 16 MB. Each is read with one value beyond its limit. */
const mostValuesInPass = 1_001;

/** A backend's facets and stats. */
export function createSummaryReaders(
  collection: string,
  structure: Structure,
  { boundFor, commands }: { boundFor: BoundFor; commands: Commands },
): Pick<Backend<MongoTypes>, "facet" | "facetPass" | "stats"> {
  const toField = (path: string) => fieldAt(structure.nodes, path);

  function toFacet(facet: Pick<FacetQuery, "path" | "label">, groups: Document[]) {
    const [readValue, readLabel] = facetPaths(facet).map((path) =>
      createValueReader(toField(path)),
    );
    return groups.map(({ _id, label, count }) => ({
      value: readValue?.(_id),
      label: readLabel?.(label),
      count: Number(count),
    }));
  }

  /**
   * Counting a field's values doubles the time of a pass. So a field that is not nullable is taken to
   * be in every document, while a quick search for one that lacks it runs beside the pass.
   */
  async function aggregateStats(
    { where, paths }: StatsQuery,
    run: Run<MongoTypes>,
    toPipeline: (complete: string[]) => Document[],
  ): Promise<Document> {
    const aggregate = async (complete: string[]) =>
      (await commands.aggregate(toPipeline(complete), run, { allowDiskUse: true }))[0] ?? {};
    const bound = boundFor({ where }, run.relatedScopes);
    const plain = paths
      .map(bound.locations.at)
      .filter(
        ({ node, path, fallback }) =>
          !toField(node.path).nulls && !fallback && !path.startsWith(addedPrefix),
      );
    if (plain.length === 0) return aggregate([]);
    const { stored, derived } = compileFilter(where, run.scopes, bound);
    if (derived.stages.length > 0) return aggregate([]);

    const complete = plain.map(({ node }) => node.path);
    const lacking = allOf([stored.filter, anyOf(plain.map(({ path }) => ({ [path]: null })))]);
    const [found, result] = await Promise.all([
      commands.find(lacking, run, { projection: { _id: 1 }, limit: 1 }),
      // A session runs one command at a time.
      run.options?.session ? undefined : aggregate(complete),
    ]);
    return found.length > 0 ? aggregate([]) : (result ?? aggregate(complete));
  }

  return {
    async facet(query, run) {
      const pipeline = facetPipeline(query, run.scopes, boundFor(query, run.relatedScopes));
      return toFacet(query, await commands.aggregate(pipeline, run));
    },

    async stats(query, run) {
      const bound = boundFor(query, run.relatedScopes);
      const group = await aggregateStats(query, run, (complete) =>
        statsPipeline({ ...query, complete }, run.scopes, bound),
      );
      return { total: Number(group.total ?? 0), stats: readStats(group, query.paths.map(toField)) };
    },

    async facetPass(query, run) {
      if (query.limit > mostValuesInPass) return undefined;
      const { where, stats: paths = [] } = query;
      // A transaction refuses `$unionWith`.
      const unionWith = run.options?.session ? undefined : collection;
      const bound = boundFor(query, run.relatedScopes);
      const readPass = (looksUpAll: boolean) =>
        aggregateStats({ where, paths }, run, (complete) =>
          facetPassPipeline(
            { ...query, complete },
            { scopes: run.scopes, unionWith, looksUpAll },
            bound,
          ),
        );
      const first = await readPass(false);
      const hasBrokenKey = Object.values(first)
        .flat()
        .some((group) => group.leadsElsewhere);
      const counts = hasBrokenKey ? await readPass(true) : first;
      const totals = counts.totals?.[0] ?? {};
      return {
        total: Number(totals.total ?? 0),
        groups: Number(totals.groups ?? 0),
        facets: query.facets.map((facet, index) => toFacet(facet, counts[`facet${index}`] ?? [])),
        stats: readStats(totals, paths.map(toField)),
      };
    },
  };
}
