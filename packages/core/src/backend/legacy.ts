import type { AnyList } from "../contract/any-list.js";
import type { BackendDefinition, BackendTypes, Run } from "./source.js";
import type { FacetCount, FieldStats, GroupKey } from "./summary.js";
import type { Condition } from "./tree.js";
import type { PassKey, Tuning } from "./tuning.js";

/** A contract bound to the place where its rows are stored. */
export interface Source<TList extends AnyList, TTypes extends BackendTypes> {
  readonly list: TList;
  readonly backend: Backend<TTypes>;
}

/**
 * A backend as a source holds it, with a method for each kind of summary. `defineSource` takes one
 * as it is, and makes one of a `BackendDefinition`. A new backend should be a definition.
 */
export interface Backend<TTypes extends BackendTypes>
  extends Omit<BackendDefinition<TTypes>, "summarize" | "compile">,
    Pick<Tuning<TTypes>, "keyLookup" | "indexUse"> {
  summarize?: BackendDefinition<TTypes>["summarize"];
  compile: NonNullable<BackendDefinition<TTypes>["compile"]>;
  /** @deprecated Implement `summarize`. */
  count(query: CountQuery, run: Run<TTypes>): Promise<number>;
  /** @deprecated Implement `summarize`. */
  facet(query: FacetQuery, run: Run<TTypes>): Promise<FacetCount[]>;
  /** @deprecated Implement `summarize`. Without either, a list that offers stats is refused. */
  stats?(query: StatsQuery, run: Run<TTypes>): Promise<StatsPass>;
  /** @deprecated Implement `summarize`. */
  facetPass?(query: FacetPassQuery, run: Run<TTypes>): Promise<FacetPass | undefined>;
  /** @deprecated Says that `facet` heeds `label` and `valueWhere`, as `summarize` always does. */
  readonly extendsFacets?: boolean;
}

/** A summary query with no keys and no measures. */
export interface CountQuery {
  readonly where: Condition;
  readonly limit: number | undefined;
}

/** A summary query with one key, and the most frequent values first. */
export interface FacetQuery extends Omit<GroupKey, "edges"> {
  readonly where: Condition;
  readonly limit: number;
}

/** A summary query with measures and no keys. */
export interface StatsQuery {
  readonly where: Condition;
  readonly paths: readonly string[];
}

/** The answer to a {@link StatsQuery}. */
export interface StatsPass {
  readonly total: number;
  readonly stats: readonly FieldStats[];
}

/** Several facets and stats under one condition. If the answer is undefined or lacks the stats, they are asked for apart. */
export interface FacetPassQuery extends Pick<FacetQuery, "where" | "limit"> {
  readonly stats?: readonly string[] | undefined;
  readonly facets: readonly Omit<PassKey, "valueWhere" | "edges">[];
}

/** The answer to a {@link FacetPassQuery}. */
export interface FacetPass {
  readonly total: number;
  /** How many combinations of the facets' values the rows have. */
  readonly groups: number;
  readonly facets: readonly FacetCount[][];
  readonly stats?: StatsPass["stats"] | undefined;
}
