import type { Connection } from "../backend/connection.js";
import type { BackendTypes } from "../backend/source.js";
import { and, type Condition, conditionPaths, conjuncts } from "../backend/tree.js";
import type { KeyLookup } from "../backend/tuning.js";
import { isTooComplex } from "../contract/input-error.js";
import { reaches } from "../contract/nodes.js";
import { ExpiringMap } from "../data/expiring-map.js";
import { memoize } from "../data/memoize.js";
import { isPlainObject } from "../data/plain-object.js";
import { toJson } from "../data/to-json.js";
import { summaryKeys } from "../parts/input-parts.js";
import { type Lookup, matchByKeys } from "../query/plan-lookups.js";
import type { Plan } from "../request/plan-list.js";

/** A table of fewer rows is searched in a few milliseconds, so it is always asked first. */
const smallTable = 10_000;
/** A larger one is compared with the list at these sizes, so that counting stops near the smaller of the two. */
const sizeSteps = [smallTable, 80_000, 640_000];
/** How many related rows can be tested in the time of one join that runs row by row. */
const rowJoinCost = 30;
/** For one run. Further conditions are left to joins, which see only the rows that these have kept. */
const mostLookups = 8;

/** Which of a source's related tables are small. Being out of date can cost time, but changes no result. */
const knownSmall = memoize((_backend: object) => new ExpiringMap<boolean>(60_000));

/** Decides for one run which conditions to answer from the related table first, and asks each once. */
export class KeyFinder {
  readonly #plan: Plan;
  readonly #connection: Connection;
  readonly #lookup: KeyLookup<BackendTypes> | undefined;
  readonly #answers = new Map<string, Promise<unknown>>();
  #lookups = 0;

  constructor(plan: Plan, connection: Connection) {
    this.#plan = plan;
    this.#connection = connection;
    this.#lookup = connection.backend.keyLookup;
  }

  /** Runs queries under a condition whose relations are matched by key, where that is faster. */
  async withKeys<TResult>(
    where: Condition,
    read: (where: Condition) => Promise<TResult>,
    onFound?: (asked: Lookup, keys: readonly unknown[]) => void,
  ): Promise<TResult> {
    const lookup = this.#lookup;
    if (!lookup || !this.#testsRelation(where)) return read(where);
    try {
      return await read(
        await matchByKeys(where, {
          paths: lookup.paths,
          isMany: (path) => this.#isMany(path),
          findKeys: async (it) => {
            const keys = await this.#once(toJson([it.path, it.where]), () =>
              this.#find(it, lookup),
            );
            if (keys) onFound?.(it, keys);
            return keys;
          },
        }),
      );
    } catch (error) {
      // The keys may take more parameters than the database allows.
      if (isTooComplex(error)) return read(where);
      throw error;
    }
  }

  /**
   * The same for rows, none of which may fail the filter. The keys that rule rows out are looked up
   * again afterwards, and if another has been written meanwhile, the rows are read with a join.
   */
  async withCheckedKeys<TResult>(
    where: Condition,
    read: (where: Condition) => Promise<TResult>,
  ): Promise<TResult> {
    const excluded: [Lookup, Set<string>][] = [];
    const result = await this.withKeys(where, read, (asked, keys) => {
      if (asked.isNegated) excluded.push([asked, new Set(keys.map(toJson))]);
    });
    for (const [asked, known] of excluded) {
      const keys = await this.#lookUp(asked);
      if (!keys?.every((key) => known.has(toJson(key)))) return read(where);
    }
    return result;
  }

  /** The relation by whose foreign key to group a field, if that leaves few groups to join. */
  async groupingRelation(field: string): Promise<string | undefined> {
    const lookup = this.#lookup;
    const path = lookup?.paths.find((relation) => reaches([field], relation));
    if (!lookup || !path) return undefined;
    return lookup.joinsRowByRow || (await this.#isSmall(path, lookup)) ? path : undefined;
  }

  async #find(asked: Lookup, lookup: KeyLookup<BackendTypes>) {
    if (++this.#lookups > mostLookups || !(await this.#isWorthLookingUp(asked, lookup)))
      return undefined;
    return this.#lookUp(asked);
  }

  #lookUp({ path, where }: Lookup): Promise<readonly unknown[] | undefined> {
    const query = Object.freeze({ path, where });
    return this.#connection.call(async (run) => this.#lookup?.find(query, run));
  }

  /** A lookup may read the whole related table, which for a few of the list's rows is slower than a join. */
  async #isWorthLookingUp(
    { path, isAlternative }: Lookup,
    lookup: KeyLookup<BackendTypes>,
  ): Promise<boolean> {
    if (await this.#isSmall(path, lookup)) return true;
    const { model, input } = this.#plan;
    const countsAll = model.total === true || summaryKeys.some((key) => input[key]);
    const narrowing = this.#narrowing();
    // To count all parents, the join would itself have to read all their related rows.
    if (countsAll && this.#isMany(path) && !narrowing) return true;
    if (!lookup.joinsRowByRow && !(countsAll && isAlternative)) return false;

    const weight = lookup.joinsRowByRow ? rowJoinCost : 1;
    const where = narrowing ?? and([]);
    for (const limit of sizeSteps) {
      const candidates = await this.#once(`list:${limit}`, () =>
        this.#connection.count(where, limit),
      );
      const most = candidates * weight;
      if (most < smallTable) return false;
      if ((await this.#size(path, most, lookup)) < most) return true;
      if (candidates < limit) return false;
    }
    return false;
  }

  /** What narrows the list for its rows and all its facets, before any join. Undefined if nothing does. */
  #narrowing(): Condition | undefined {
    const { where, input } = this.#plan;
    const parts = conjuncts(where).filter(
      (part) =>
        !this.#testsRelation(part) &&
        !input.facets?.some((facet) => conditionPaths(part).every((path) => path === facet)),
    );
    const isScoped = this.#connection.run.scopes.some(
      (scope) => scope !== undefined && !(isPlainObject(scope) && Object.keys(scope).length === 0),
    );
    return isScoped || parts.length > 0 ? and(parts) : undefined;
  }

  async #isSmall(path: string, lookup: KeyLookup<BackendTypes>): Promise<boolean> {
    const known = knownSmall(this.#connection.backend);
    const remembered = known.get(path);
    if (remembered !== undefined) return remembered;
    const isSmall = (await this.#size(path, smallTable, lookup)) < smallTable;
    known.set(path, isSmall);
    return isSmall;
  }

  #size(path: string, limit: number, lookup: KeyLookup<BackendTypes>): Promise<number> {
    return this.#once(`size:${limit}:${path}`, () =>
      this.#connection.call((run) => lookup.size(path, limit, run)),
    );
  }

  #testsRelation(condition: Condition): boolean {
    const paths = conditionPaths(condition);
    return this.#lookup?.paths.some((relation) => reaches(paths, relation)) ?? false;
  }

  #isMany(path: string): boolean {
    return this.#plan.model.nodes.get(path)?.kind === "many";
  }

  #once<TAnswer>(question: string, ask: () => Promise<TAnswer>): Promise<TAnswer> {
    if (!this.#answers.has(question)) this.#answers.set(question, ask());
    // Each kind of question has one type of answer.
    return this.#answers.get(question) as Promise<TAnswer>;
  }
}
