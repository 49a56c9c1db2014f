import type { Order } from "../contract/order.js";
import type { Neighbours, SampleSpace } from "./sampling.js";
import type { BackendTypes, Run } from "./source.js";
import type { Group, Grouping, GroupKey } from "./summary.js";
import type { Condition } from "./tree.js";

/**
 * What the Drizzle and MongoDB backends tell the `tuning` folder about their engines. Each member
 * offers a faster way to the same result, so a backend needs none of them. Not public API.
 */
export interface Tuning<TTypes extends BackendTypes> {
  readonly keyLookup?: KeyLookup<TTypes>;
  /**
   * How an index would serve an order, if one could. A page is then asked for as a short series of
   * queries that each stay within one range of it, and otherwise as one query.
   */
  indexUse?(orderBy: readonly Order[]): IndexUse | undefined;
  /** Whether the planner merges the indexes of an OR, even if a walk in the sort's order would soon fill the page. */
  readonly mergesIndexes?: boolean | undefined;
  /** Whether a query computes its selected aggregates also for the rows that it sorts or skips, and does not return. */
  readonly computesUnreturned?: boolean | undefined;
  /** Without it, a list with `estimate` is counted exactly. */
  readonly sampling?: Sampling<TTypes> | undefined;
  /** Answers several summary queries in one pass over the rows. If it gives undefined, each is asked alone. */
  readPass?(query: PassQuery, run: Run<TTypes>): Promise<PassResult | undefined>;
}

/** What a backend tells core, so that its counts can be estimated. */
export interface Sampling<TTypes extends BackendTypes> {
  /** Undefined if the rows cannot be sampled, as those of a view cannot. It ignores the scopes. */
  findSpace(run: Run<TTypes>): Promise<SampleSpace | undefined>;
  /** For keys, which may have gaps: those around each of these positions. It ignores the scopes. */
  probe(
    points: readonly bigint[],
    space: SampleSpace,
    run: Run<TTypes>,
  ): Promise<readonly Neighbours[]>;
}

/** Summary queries with one condition, as in SQL's `grouping sets`. A row has one value of each key. */
export interface PassQuery {
  readonly where: Condition;
  readonly groupings: readonly PassGrouping[];
}

export interface PassGrouping extends Grouping {
  readonly keys: readonly PassKey[];
}

export interface PassKey extends GroupKey {
  /** The `one` on its path, if it is faster to group by that foreign key and to join only the groups. */
  readonly byKeyOf?: string | undefined;
}

export interface PassResult {
  /** The number of rows that meet the condition. */
  readonly total: number;
  /** How many combinations of all the keys' values those rows have. */
  readonly combinations: number;
  /** For each grouping. */
  readonly groups: readonly (readonly Group[])[];
}

/** Lets a condition on a relation be answered from the related table first, and then matched by key. */
export interface KeyLookup<TTypes extends BackendTypes> {
  /** The relations whose foreign key is in the list's own rows. */
  readonly paths: readonly string[];
  /** Whether a join runs once for each of the list's rows, so that nearly any lookup is cheaper. */
  readonly joinsRowByRow?: boolean;
  /** The size of a relation's table, whatever its scopes. Counting may stop at the limit. */
  size(path: string, limit: number, run: Run<TTypes>): Promise<number>;
  /** Undefined if the keys are too many, or would not match exactly the rows that a join does. */
  find(query: KeyQuery, run: Run<TTypes>): Promise<readonly unknown[] | undefined>;
}

/** Asks for the foreign keys that lead to the related rows which meet a condition. */
export interface KeyQuery {
  /** The relation. */
  readonly path: string;
  /** It tests only paths inside the relation. */
  readonly where: Condition;
}

/** How a database uses an index, so that core can split a page into queries that each seek in it. */
export interface IndexUse {
  /** Where it keeps nulls. */
  readonly nulls: "lowest" | "highest";
  /** By how many of the order's first fields one query can find its place in it. At least one. */
  readonly fieldsPerSeek: number;
  /** Whether an offset skips entries without fetching their rows. If not, a deep page's keys are read first. */
  readonly skipsEntries?: boolean;
}
