import { Connection } from "../backend/connection.js";
import type { Backend } from "../backend/legacy.js";
import type { BackendTypes, Row, Run } from "../backend/source.js";
import { totalKey } from "../backend/source.js";
import type { Condition, Query } from "../backend/tree.js";
import { planRanges } from "../query/plan-ranges.js";
import { goesBackward, type Start } from "../query/plan-seek.js";
import { matchesNothing } from "../query/simplify.js";
import type { PageWindow, Plan } from "../request/plan-list.js";
import { fromStart, planQuery, withKey } from "../request/plan-query.js";
import { Estimator } from "../sampling/estimator.js";
import type { Estimate } from "../sampling/margins.js";
import { isWorthDeferring, readWithDeferredJoin } from "../tuning/deferred-join.js";
import { avoidLargeMerge } from "../tuning/index-merge.js";
import { KeyFinder } from "../tuning/key-finder.js";
import { checkAdvance, checkSortedValues, checkUniqueKey, shareKey } from "./check-walk.js";
import { type PendingSummaries, readSummaries } from "./read-summaries.js";

/** The rows in the plan's order, and whether there are more in the direction of reading. */
export interface RowWindow {
  readonly rows: readonly Row[];
  readonly hasMore: boolean;
  /** The number of all matching rows, if reading these has counted them. */
  readonly total?: number | undefined;
}

/** Runs a plan's queries on a database. */
export class Reader {
  readonly plan: Plan;
  readonly connection: Connection;
  readonly #keys: KeyFinder;
  readonly #estimator: Estimator | undefined;

  constructor(plan: Plan, backend: Backend<BackendTypes>, run: Run<BackendTypes>) {
    this.plan = plan;
    this.connection = new Connection(backend, { ...run, "~computed": plan.computed });
    this.#keys = new KeyFinder(plan, this.connection);
    const mayEstimate = plan.model.estimate && !plan.input.exact;
    this.#estimator = mayEstimate ? new Estimator(plan.model, this.connection) : undefined;
  }

  rows(window: PageWindow & { withTotal?: boolean }): Promise<RowWindow> {
    return this.#keys.withCheckedKeys(this.plan.where, async (where) =>
      this.#rows(window, await avoidLargeMerge(where, this.connection)),
    );
  }

  count(limit?: number): Promise<number> {
    return this.#keys.withKeys(this.plan.where, (where) => this.#count(limit, where));
  }

  /** Undefined unless a sample is to stand in for the count. */
  async estimate(): Promise<Estimate | undefined> {
    const estimator = this.#estimator;
    return (
      estimator &&
      this.#keys.withKeys(this.plan.where, async (where) =>
        (await estimator.findSample(where))?.readTotal(),
      )
    );
  }

  /** Starts on the facets and whatever else the input asks about all matching rows. */
  summaries(): PendingSummaries {
    const { backend, call } = this.connection;
    return readSummaries(this.plan, {
      backend,
      call,
      keyFinder: this.#keys,
      model: this.plan.model,
      estimator: this.#estimator,
    });
  }

  async #rows(window: PageWindow & { withTotal?: boolean }, where: Condition): Promise<RowWindow> {
    if (matchesNothing(where)) return { rows: [], hasMore: false };
    const { plan } = this;
    const { limit, start, withPositions } = window;
    const query = planQuery({ ...plan, where }, { ...window, limit: limit + 1 });
    const index = this.connection.backend.indexUse?.(query.orderBy);
    const read = async (asked: Query) =>
      (index && (await this.#inRanges(planRanges(asked, start, index)))) ??
      this.#query(fromStart(asked, start));
    const first = window.withTotal ? Object.freeze({ ...query, "~withTotal": true }) : query;
    const found = await (isWorthDeferring(query, plan, { backend: this.connection.backend, index })
      ? readWithDeferredJoin(first, plan.order, {
          readInRanges: read,
          readAtOnce: (it) => this.#query(it),
        })
      : read(first));
    const hasMore = found.length > limit;
    // A list that fits on one page needs no seek, and so can lose no row to one.
    if (withPositions && (start || hasMore)) await this.#checkWalk(query, found, start);
    const rows = found.slice(0, limit);
    if (goesBackward(start)) rows.reverse();
    const total = found[0]?.[totalKey];
    return { rows, hasMore, total: total === undefined ? undefined : Number(total) };
  }

  async #count(limit: number | undefined, where: Condition): Promise<number> {
    return matchesNothing(where) ? 0 : this.connection.count(where, limit);
  }

  async #checkWalk(query: Query, found: readonly Row[], start: Start | undefined): Promise<void> {
    const { fields, paths } = this.plan.order;
    checkSortedValues(found, fields);
    if (start && found[0]) checkAdvance(found[0], start, this.plan);
    const [last, next] = found.slice(query.limit - 2);
    if (last && next) return checkUniqueKey(last, next, this.plan);
    const probe = Object.freeze({ ...query, select: paths, limit: 1 });
    const skipped = await this.connection.call(async (run) =>
      this.connection.backend.skippedRows?.(probe, run),
    );
    checkSortedValues(skipped ?? [], fields);
  }

  /**
   * Each query goes on where the one before it ends. All have the limit and offset of the whole.
   * Undefined if two give the same key, as they do for a row that is updated in between.
   */
  async #inRanges(ranges: readonly Query[]): Promise<readonly Row[] | undefined> {
    const [first] = ranges;
    if (!first || ranges.length === 1) return first ? this.#query(first) : [];
    let { offset } = first;
    let rows: readonly Row[] = [];
    for (const range of ranges) {
      const limit = first.limit - rows.length;
      const found = await this.#query(
        Object.freeze({ ...withKey(range, this.plan), limit, offset }),
      );
      if (shareKey(rows, found, this.plan.order.keyFields)) return undefined;
      rows = rows.concat(found);
      if (found.length >= limit || range === ranges.at(-1)) break;
      const isSkipped = offset > 0 && found.length === 0;
      offset = isSkipped ? offset - (await this.#count(offset, range.where)) : 0;
    }
    return rows;
  }

  #query(query: Query): Promise<readonly Row[]> {
    return this.connection.call((run) => this.connection.backend.rows(query, run));
  }
}
