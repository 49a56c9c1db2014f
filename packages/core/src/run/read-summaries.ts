import { toSummarizer } from "../backend/adapter.js";
import type { CallBackend } from "../backend/connection.js";
import {
  type Group,
  type Grouping,
  type SummaryQuery,
  sumCounts,
  summaryQuery,
} from "../backend/summary.js";
import type { Model } from "../contract/model.js";
import { fieldAt } from "../contract/nodes.js";
import { settled } from "../data/concurrency.js";
import { toJson } from "../data/to-json.js";
import type { GetAnswer, SummaryReader } from "../parts/part.js";
import { matchesNothing } from "../query/simplify.js";
import type { Plan } from "../request/plan-list.js";
import {
  listSummaryParts,
  type Pass,
  planPasses,
  planSummaries,
} from "../request/plan-summaries.js";
import type { Estimator } from "../sampling/estimator.js";
import { canEstimate, readEstimates } from "../sampling/read-estimates.js";
import { findFamilies, type PassContext, readSharedPass } from "../tuning/shared-pass.js";
import { checkSortedValues } from "./check-walk.js";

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

export interface SummaryContext extends PassContext {
  readonly model: Model;
  /** Set if counts may be estimated. */
  readonly estimator: Estimator | undefined;
}

/** Starts all the passes of a request's plan, and has each part make its result of their answers. */
export function readSummaries(given: Plan, context: SummaryContext): PendingSummaries {
  const parts = listSummaryParts(given);
  if (parts.length === 0) return { result: Promise.resolve({}), total: undefined };
  const reader = createReader(given, context);
  const prepared = settled(parts.map((part) => part.prepare?.(given.input, given, reader)));
  const started = prepared.then((values) => {
    const plan = { ...given, input: Object.assign({}, given.input, ...values) };
    return { plan, ...startPasses(planSummaries(plan), context) };
  });
  return {
    result: started.then(async ({ plan, get, running }) => {
      const results = parts.map((part) => part.finish(plan.input, plan, { ...reader, get }));
      // Nothing may still be running when a failure is reported.
      const [all] = await settled([settled(results), ...running.map(({ answer }) => answer)]);
      return Object.assign({}, ...all);
    }),
    total: started
      .then(
        ({ running }) =>
          running.find((it) => it.countsRowsOnce && toJson(it.where) === toJson(given.where))
            ?.answer,
      )
      // A failure is reported by the result.
      .then(
        (answer) => answer?.total,
        () => undefined,
      ),
  };
}

function startPasses(passes: readonly Pass[], context: SummaryContext) {
  // Stats read all the rows of their condition, and exact counts then cost little more.
  const hasStats = ({ groupings }: Pass) =>
    Object.values(groupings).some((it) => it.measures.length > 0);
  const exact = new Set(passes.filter(hasStats).map(({ where }) => toJson(where)));
  const running = passes.map((pass) => ({
    ...pass,
    answer: readPass(
      pass,
      exact.size > 0 && exact.has(toJson(pass.where))
        ? { ...context, estimator: undefined }
        : context,
    ),
  }));
  const get: GetAnswer = async (name) => {
    const pass = running.find(({ groupings }) => name in groupings);
    return (pass && (await pass.answer).groups[Object.keys(pass.groupings).indexOf(name)]) ?? [];
  };
  return { running, get };
}

function createReader({ model, searchScope }: Plan, context: SummaryContext): SummaryReader {
  const { backend, call, keyFinder } = context;
  const start = (queries: Record<string, SummaryQuery>, own?: Partial<SummaryContext>) =>
    startPasses(planPasses(queries, model), { ...context, ...own }).get;
  const exactly = { estimator: undefined };
  return {
    start,
    ask: (query) => start({ query }, exactly)("query"),
    askUnsearched: (query) =>
      start({ query }, { ...exactly, call: withoutScope(call, searchScope) })("query"),
    findFirst: (condition, order) =>
      keyFinder.withKeys(condition, async (where) => {
        if (matchesNothing(where)) return undefined;
        const select = [order.path];
        const query = Object.freeze({
          select,
          exact: select,
          where,
          orderBy: [order],
          limit: 1,
          offset: 0,
        });
        const rows = await call((run) => backend.rows(query, run));
        // A value of another type sorts first or last, and no filter would find it in its bucket.
        checkSortedValues(rows, [fieldAt(model.nodes, order.path)]);
        return rows[0]?.[order.path];
      }),
    supportsValueWhere: !!backend.extendsFacets,
  };
}

function readPass(
  { where: asked, countsRowsOnce, ...pass }: Pass,
  context: SummaryContext,
): Promise<PassAnswer> {
  const { model, estimator, keyFinder } = context;
  const groupings = Object.values(pass.groupings);
  return keyFinder.withKeys(asked, async (where) => {
    const read = (some: readonly Grouping[], call = context.call) =>
      readGroupings({ where, countsRowsOnce }, some, { ...context, call });
    async function estimate(grouping: Grouping): Promise<Group[] | undefined> {
      const sample =
        canEstimate(grouping, model) && (await estimator?.findSample(where, grouping.keys));
      if (!sample) return undefined;
      const inSample = async (some: readonly Grouping[]) => (await read(some, sample.call)).groups;
      return readEstimates(grouping, { ...sample, countsRowsOnce }, inSample);
    }

    if (!estimator) return read(groupings);
    const estimates = await settled(groupings.map(estimate));
    const rest = groupings.filter((_, at) => !estimates[at]);
    const counted = rest.length > 0 ? await read(rest) : undefined;
    const groups = groupings.map(
      (it, at) => estimates[at] ?? counted?.groups[rest.indexOf(it)] ?? [],
    );
    return { total: counted?.total, groups };
  });
}

async function readGroupings(
  pass: Omit<Pass, "groupings">,
  groupings: readonly Grouping[],
  context: PassContext,
): Promise<PassAnswer> {
  const { where } = pass;
  if (matchesNothing(where)) return { total: 0, groups: groupings.map(() => []) };
  const shared = pass.countsRowsOnce && (await readSharedPass({ where, groupings }, context));
  if (shared) return shared;
  if (groupings.length === 1) return readAlone(summaryQuery(where, groupings[0]), context);

  const families = findFamilies(groupings);
  const parts = families.length > 1 ? families : groupings.map((it) => [it]);
  const each = await settled(parts.map((it) => readGroupings(pass, it, context)));
  const [asked, answered] = [parts.flat(), each.flatMap(({ groups }) => groups)];
  return {
    total: each.find(({ total }) => total !== undefined)?.total,
    groups: groupings.map((it) => answered[asked.indexOf(it)] ?? []),
  };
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
