import type { Grouping, SummaryQuery } from "../backend/summary.js";
import type { Condition } from "../backend/tree.js";
import type { Model } from "../contract/model.js";
import { fieldAt, isMultiValued } from "../contract/nodes.js";
import { toJson } from "../data/to-json.js";
import { summaryKeys } from "../parts/input-parts.js";
import type { SummaryPart } from "../parts/part.js";
import { summaryParts } from "../parts/server-parts.js";
import type { Plan } from "./plan-list.js";

/** Summary queries that one pass over the rows can answer, since they have the same condition. */
export interface Pass {
  readonly where: Condition;
  /** By the name of each query, such as `stats` or `facets.status`. */
  readonly groupings: Record<string, Grouping>;
  /** False if a row can be in several groups. Such a query has a pass to itself. */
  readonly countsRowsOnce: boolean;
}

/** Each further field to group by multiplies the groups of a pass. */
const mostKeys = 4;

/**
 * Plans a request's summaries into as few passes as it can. The total needs no query of its own: a
 * pass with the page's condition gives it, and otherwise the rows often do.
 */
export function planSummaries(plan: Plan): Pass[] {
  const queries = listSummaryParts(plan).map((part) => part.plan(plan.input, plan));
  return planPasses(Object.assign({}, ...queries), plan.model);
}

/** The parts that the request asks for. */
export function listSummaryParts({ input }: Plan): SummaryPart<object>[] {
  return summaryKeys.filter((key) => input[key] !== undefined).map((key) => summaryParts[key]);
}

export function planPasses(queries: Record<string, SummaryQuery>, { nodes }: Model): Pass[] {
  const passes: Pass[] = [];
  for (const [name, { where, ...grouping }] of Object.entries(queries)) {
    const countsRowsOnce = !grouping.keys.some(({ path }) => isMultiValued(fieldAt(nodes, path)));
    const own = { where, groupings: { [name]: grouping }, countsRowsOnce };
    const shared = passes.find((pass) => canShare(pass, own));
    if (shared) Object.assign(shared.groupings, own.groupings);
    else passes.push(own);
  }
  return passes;
}

function canShare(a: Pass, b: Pass): boolean {
  const keys = [a, b].flatMap((pass) => Object.values(pass.groupings)).flatMap((it) => it.keys);
  return (
    a.countsRowsOnce &&
    b.countsRowsOnce &&
    new Set(keys.map(toJson)).size <= mostKeys &&
    toJson(a.where) === toJson(b.where)
  );
}
