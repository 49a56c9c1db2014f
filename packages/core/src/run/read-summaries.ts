import { toSummarizer } from "../backend/adapter.js";
import type { CallBackend } from "../backend/connection.js";
import {
  type Group,
  type Grouping,
  type SummaryQuery,
  sumCounts,
  summaryQuery,
} from "../backend/summary.js";
import type { Condition } from "../backend/tree.js";
import { settled } from "../data/concurrency.js";
import { toJson } from "../data/to-json.js";
import type { Answers } from "../parts/part.js";
import { matchesNothing } from "../query/simplify.js";
import type { Plan } from "../request/plan-list.js";
import { listSummaryParts, type Pass, planPass, planSummaries } from "../request/plan-summaries.js";
import { type PassContext, readSharedPass } from "../tuning/shared-pass.js";

export interface PendingSummaries {
  /** What they add to the page. */
  readonly result: Promise<object>;
  /** The page's total, if one of the passes may count that too. It never rejects. */
  readonly total: Promise<number | undefined> | undefined;
}

interface PassAnswer {
  /** The sum of a grouping's counts, if no limit has cut its groups short. */
  readonly total: number | undefined;
  readonly groups: readonly (readonly Group[])[];
}

/** Starts all the passes of a request's plan, and has each part make its result of their answers. */
export function readSummaries(plan: Plan, context: PassContext): PendingSummaries {
  const running = planSummaries(plan).map((pass) => ({ ...pass, answer: readPass(pass, context) }));
  const askWith = (call: CallBackend) => async (query: SummaryQuery) =>
    (await readPass(planPass("further", query, plan.model), { ...context, call })).groups.flat();
  const answers: Answers = {
    async get(name) {
      const pass = running.find(({ groupings }) => name in groupings);
      return (pass && (await pass.answer).groups[Object.keys(pass.groupings).indexOf(name)]) ?? [];
    },
    ask: askWith(context.call),
    askUnsearched: askWith(withoutScope(context.call, plan.searchScope)),
    supportsValueWhere: !!context.backend.extendsFacets,
  };
  const results = listSummaryParts(plan).map((part) => part.finish(plan.input, plan, answers));
  const ofPage = running.find((it) => it.countsRowsOnce && toJson(it.where) === toJson(plan.where));
  return {
    result: settled(results).then((all) => Object.assign({}, ...all)),
    // A failure is reported by the result.
    total: ofPage?.answer.then(({ total }) => total).catch(() => undefined),
  };
}

function readPass(pass: Pass, context: PassContext): Promise<PassAnswer> {
  async function read(where: Condition, groupings: readonly Grouping[]): Promise<PassAnswer> {
    if (matchesNothing(where)) return { total: 0, groups: groupings.map(() => []) };
    const shared = pass.countsRowsOnce && (await readSharedPass({ where, groupings }, context));
    if (shared) return shared;
    if (groupings.length === 1) return readAlone(summaryQuery(where, groupings[0]), context);
    const each = await settled(groupings.map((it) => read(where, [it])));
    return {
      total: each.find(({ total }) => total !== undefined)?.total,
      groups: each.flatMap(({ groups }) => groups),
    };
  }
  return context.keyFinder.withKeys(pass.where, (where) =>
    read(where, Object.values(pass.groupings)),
  );
}

async function readAlone(query: SummaryQuery, { backend, call }: PassContext): Promise<PassAnswer> {
  const groups = await call((run) => toSummarizer(backend).summarize(query, run));
  const isWhole = query.limit === undefined || groups.length < query.limit;
  return { total: isWhole ? sumCounts(groups) : undefined, groups: [groups] };
}

function withoutScope(call: CallBackend, scope: unknown): CallBackend {
  return (ask) =>
    call((run) => {
      // Only its first place, since the same object may also be a scope of the app's.
      const at = run.scopes.indexOf(scope);
      return ask({ ...run, scopes: run.scopes.filter((_, index) => index !== at) });
    });
}
