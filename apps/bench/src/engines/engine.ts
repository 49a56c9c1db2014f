import type { AnyList, ListInput, ListItem, ListPage } from "@listwise/core";
import type { CustomerStore } from "../aggregates/customers.js";
import type { Flight } from "../contract.js";
import type { BindLog } from "../estimates/log.js";
import type { ScreenLayout } from "../screens/layout.js";
import type { Part } from "../tables.js";

export const engineNames = ["Postgres", "MariaDB", "SQLite", "MongoDB"] as const;

export type EngineName = (typeof engineNames)[number];

export interface Engine {
  readonly name: EngineName;
  readonly url: string;
  version(): Promise<string>;
  /** How many flights an earlier run has left. */
  count(part: Part): Promise<number>;
  reset(part: Part): Promise<void>;
  insert(part: Part, flights: readonly Flight[]): Promise<void>;
  /** Creates what `suggestIndexes` suggests, and updates the planner's statistics. */
  index(part: Part): Promise<void>;
  bind<TList extends AnyList>(list: TList, options?: { part?: Part }): Listing<TList>;
  /** The filtered page without Listwise, in each way that it is usually written. */
  readonly handWritten: readonly { name: string; target?: number; read: HandWritten }[];
  /** A page of the flights by distance, without Listwise. */
  skipByHand(offset: number): Promise<object[]>;
  /** Adds the airports and the screens' indexes. Gives each way in which the engine can hold them. */
  openScreens(rows: number): Promise<ScreenLayout[]>;
  /** Loads so many customers with their payments, unless an earlier run has left them. */
  openCustomers(count: number): Promise<CustomerStore>;
  /** The same for so many log lines. */
  openLog(rows: number): Promise<BindLog>;
  close(): Promise<void>;
}

export interface Listing<TList extends AnyList> {
  page(input: ListInput<TList>): Promise<ListPage<TList>>;
  /** The same in a scope of these flights. */
  pageAmong(ids: number[], input: ListInput<TList>): Promise<ListPage<TList>>;
  iterate(input: ListInput<TList>): AsyncIterable<ListItem<TList>>;
}

/** The latest flights from an airport with at least some delay, and one more, to tell `hasNext`. */
export type HandWritten = (origin: string, delay: number) => Promise<object[]>;

export const pageSize = 20;
