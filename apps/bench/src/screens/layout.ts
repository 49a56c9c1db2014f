import type { AnyList, Source } from "@listwise/core";
import type { BackendTypes } from "@listwise/core/backend";
import type { Airport } from "../data.js";
import type { Part } from "../tables.js";

export type AnySource = Source<AnyList, BackendTypes>;

/** The flights and the airports on one engine, for Listwise and for an expert. */
export interface ScreenLayout {
  /** The report's column, if it is not the engine's. */
  readonly column?: string;
  readonly db: unknown;
  /** Binds `flightScreen`, or a list that extends it. */
  bindFlights(list: AnyList, part: Part): AnySource;
  /** Creates the indexes that `suggestIndexes` gives for such a list of all flights. */
  createIndexes(list: AnyList): Promise<void>;
  /** The sources whose relations must be references: `airportScreen`, and `twinScreen` on the tenth. */
  readonly referenced?: {
    readonly airports: AnySource;
    readonly twins: AnySource;
    /** By hand, the airports with a departure that was this late. */
    findDelayed(minutes: number): Promise<Omit<Airport, "name">[]>;
  };
  readonly byHand: ByHand<unknown>;
}

export type GroupedColumn = "status" | "origin" | "destination";

export type Group = Partial<Record<GroupedColumn, string>> &
  Partial<Record<`${"min" | "max" | "sum"}_${"delay" | "distance"}`, unknown>> & {
    count: number;
    label?: string;
  };

export interface Grouping {
  /** Names the index that starts with the three columns in this order. */
  readonly hinted: boolean;
  readonly withStats?: boolean;
  /** Gives each group its origin's name, where a flight holds that. */
  readonly withLabel?: boolean;
}

/** The hand-written queries of an engine. A list of conditions is ANDed. */
export interface ByHand<TCondition> {
  equals(column: GroupedColumn, value: string): TCondition;
  /** The flights that leave from a state. */
  leaving(state: string): Promise<TCondition>;
  /** The flights from or to an airport with this text, whole and in two parts. Undefined for none. */
  touching(
    text: string,
  ): Promise<{ whole: TCondition; parts?: [from: TCondition, onlyTo: TCondition] } | undefined>;
  /** The latest page, with its airports. Where many flights match, it pays to walk the index of dates. */
  rows(where: readonly TCondition[], byDate: boolean): Promise<object[]>;
  group(
    columns: readonly GroupedColumn[],
    where: readonly TCondition[],
    grouping: Grouping,
  ): Promise<Group[]>;
  /** The name of each origin in these groups, by its code. */
  nameOrigins(groups: readonly Group[]): Promise<Map<unknown, unknown>>;
  /** For each status and each day in New York, by its number since 1970. */
  countByDay(): Promise<{ day: number; status: string; count: number }[]>;
  /** The ten origins whose flights have gone furthest in all. */
  findTopOrigins(): Promise<{ value: string; label: string; count: number; sum: number }[]>;
  readonly takesHints: boolean;
}
