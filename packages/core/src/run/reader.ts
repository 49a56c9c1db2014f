import type { BackendTypes, Row, Run, Source } from "../backend/source.js";
import type { AnyList } from "../contract/define-list.js";
import { type Plan, planQuery, type Stretch } from "../query/plan-query.js";
import { goesBackward } from "../query/plan-seek.js";
import type { Facet } from "./page.js";

/** The rows in the plan's order, and whether there are more in the direction of reading. */
export interface Read {
  readonly rows: readonly Row[];
  readonly hasMore: boolean;
}

/** A plan, and a database to put its questions to. Once its signal is aborted, it asks no more. */
export interface Reader {
  readonly plan: Plan;
  rows(stretch: Stretch): Promise<Read>;
  count(limit?: number): Promise<number>;
  facets(): Promise<Record<string, Facet<unknown>[]>>;
}

export function readerOf<TTypes extends BackendTypes>(
  plan: Plan,
  { backend }: Source<AnyList, TTypes>,
  run: Run<TTypes>,
): Reader {
  const unlessAborted = () => {
    run.options?.signal?.throwIfAborted();
    return run;
  };
  return {
    plan,
    async rows(stretch) {
      const query = planQuery(plan, { ...stretch, limit: stretch.limit + 1 });
      const read = await backend.rows(query, unlessAborted());
      const rows = read.slice(0, stretch.limit);
      if (goesBackward(stretch.start)) rows.reverse();
      return { rows, hasMore: read.length > stretch.limit };
    },
    count: async (limit) =>
      backend.count(Object.freeze({ where: plan.where, limit }), unlessAborted()),
    async facets() {
      const facets: Record<string, Facet<unknown>[]> = {};
      // One after the other, since a transaction or session runs one query at a time.
      for (const query of plan.facets) {
        facets[query.path] = await backend.facet(query, unlessAborted());
      }
      return facets;
    },
  };
}
