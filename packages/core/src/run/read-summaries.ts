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

/** Starts all the passes of a request's plan, and has each part make its result of their answers. */
export function readSummaries(given: Plan, context: PassContext): PendingSummaries {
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

function startPasses(passes: readonly Pass[], context: PassContext) {
  const running = passes.map((pass) => ({ ...pass, answer: readPass(pass, context) }));
  const get: GetAnswer = async (name) => {
    const pass = running.find(({ groupings }) => name in groupings);
    return (pass && (await pass.answer).groups[Object.keys(pass.groupings).indexOf(name)]) ?? [];
  };
  return { running, get };
}

function createReader({ model, searchScope }: Plan, context: PassContext): SummaryReader {
  const { backend, call, keyFinder } = context;
  const start = (queries: Record<string, SummaryQuery>, through = call) =>
    startPasses(planPasses(queries, model), { ...context, call: through }).get;
  return {
    start,
    ask: (query) => start({ query })("query"),
    askUnsearched: (query) => start({ query }, withoutScope(call, searchScope))("query"),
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

function readPass(pass: Pass, context: PassContext): Promise<PassAnswer> {
  async function read(where: Condition, groupings: readonly Grouping[]): Promise<PassAnswer> {
    if (matchesNothing(where)) return { total: 0, groups: groupings.map(() => []) };
    const shared = pass.countsRowsOnce && (await readSharedPass({ where, groupings }, context));
    if (shared) return shared;
    if (groupings.length === 1) return readAlone(summaryQuery(where, groupings[0]), context);
    const families = findFamilies(groupings);
    const parts = families.length > 1 ? families : groupings.map((it) => [it]);
    const each = await settled(parts.map((it) => read(where, it)));
    const [asked, answered] = [parts.flat(), each.flatMap(({ groups }) => groups)];
    return {
      total: each.find(({ total }) => total !== undefined)?.total,
      groups: groupings.map((it) => answered[asked.indexOf(it)] ?? []),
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
