import { ListContractError } from "../contract/contract-error.js";
import { ListInputError } from "../contract/input-error.js";
import type { Backend } from "./legacy.js";
import type { BackendDefinition, BackendTypes, Run } from "./source.js";
import {
  type FacetCount,
  type Group,
  type Grouping,
  type SummaryQuery,
  sumCounts,
  summaryQuery,
  toFacetCount,
} from "./summary.js";
import type { Tuning } from "./tuning.js";

// Translates between `summarize` and the methods `count`, `facet`, `stats` and `facetPass`, both ways.

/** How core asks any backend for summaries. */
export type Summarizer = Pick<BackendDefinition<BackendTypes>, "summarize"> &
  Pick<Tuning<BackendTypes>, "readPass">;

/** The methods that only call a `summarize`. */
const forwarding = new WeakSet<object>();

/** False also where an app has put a `count` of its own around a source's, which must not be bypassed. */
export function usesSummarize(
  backend: Backend<BackendTypes>,
): backend is Backend<BackendTypes> & Summarizer {
  const methods = [backend.count, backend.facet, backend.stats, backend.facetPass];
  return !!backend.summarize && methods.every((it) => !it || forwarding.has(it));
}

/** Adds the methods that programs may call on `source.backend`. */
export function toBackend<TTypes extends BackendTypes>(
  given: BackendDefinition<TTypes> | Backend<TTypes>,
): Backend<TTypes> {
  if ("count" in given) return given;
  const methods: Required<Pick<Backend<TTypes>, "count" | "facet" | "stats">> = {
    count: async ({ where, limit }, run) =>
      sumCounts(await given.summarize(summaryQuery(where, { limit }), run)),
    facet: async ({ where, limit, ...key }, run) =>
      (await given.summarize(summaryQuery(where, { keys: [key], limit }), run)).map(toFacetCount),
    async stats({ where, paths }, run) {
      const [all] = await given.summarize(summaryQuery(where, { measures: paths }), run);
      const stats = all?.stats ?? paths.map(() => ({ count: 0, min: null, max: null }));
      return { total: all?.count ?? 0, stats };
    },
  };
  for (const method of Object.values(methods)) forwarding.add(method);
  const { compile = refuseToCompile } = given;
  return Object.assign(given, methods, { compile, extendsFacets: true });
}

function refuseToCompile(): never {
  throw new ListContractError("This source's backend has no compile().");
}

export function toSummarizer(backend: Backend<BackendTypes>): Summarizer {
  if (usesSummarize(backend)) return backend;
  const summarize: Summarizer["summarize"] = (query, run) => askMethods(backend, query, run);
  if (!backend.facetPass) return { summarize };
  return {
    summarize,
    async readPass({ where, groupings }, run) {
      const facets = groupings.flatMap(({ keys }) => keys);
      if (!groupings.every(fitsMethods) || facets.length === 0) return undefined;
      const limit = Math.max(...groupings.map((it) => it.limit ?? 1));
      const stats = groupings.find(({ keys }) => keys.length === 0)?.measures;
      const query = Object.freeze({ where, facets, limit, ...(stats && { stats }) });
      const pass = await backend.facetPass?.(query, run);
      if (!pass) return undefined;
      const measured = pass.stats
        ? [{ keys: [], count: pass.total, stats: pass.stats }]
        : stats && (await summarize(summaryQuery(where, { measures: stats }), run));
      const groups = groupings.map(({ keys: [key], limit }) =>
        key ? pass.facets[facets.indexOf(key)]?.slice(0, limit).map(toGroup) : measured,
      );
      return { total: pass.total, combinations: pass.groups, groups: groups.map((it) => it ?? []) };
    },
  };
}

/** Whether it is a count, a facet or stats. */
function fitsMethods({ keys, measures, order }: Grouping): boolean {
  const isByCount = order.by === "count" && order.direction === "desc";
  return keys.every(({ edges }) => !edges && isByCount && keys.length + measures.length === 1);
}

async function askMethods(
  backend: Backend<BackendTypes>,
  query: SummaryQuery,
  run: Run<BackendTypes>,
): Promise<Group[]> {
  if (!fitsMethods(query)) {
    throw new ListContractError(
      "These groups need a backend with summarize(), and without a count() of its own.",
    );
  }
  const {
    where,
    keys: [key],
    measures,
    limit,
  } = query;
  if (key?.valueWhere && !backend.extendsFacets) {
    const message = `The facet "${key.path}" cannot be searched on this backend.`;
    throw new ListInputError([{ code: "invalid_value", path: ["facets"], message }]);
  }
  if (key && limit) {
    return (await backend.facet(Object.freeze({ where, ...key, limit }), run)).map(toGroup);
  }
  const { total, stats } =
    measures.length > 0 && backend.stats
      ? await backend.stats(Object.freeze({ where, paths: measures }), run)
      : { total: await backend.count(Object.freeze({ where, limit }), run), stats: [] };
  return [{ keys: [], count: total, stats }];
}

function toGroup({ count, ...key }: FacetCount): Group {
  return { keys: [key], count, stats: [] };
}
