import type { Clock } from "@listwise/core/internal/storage";

/** How a statement is run, limited and cancelled on one kind of connection. */
export interface Driver {
  /** Whether it runs several statements at once. */
  readonly isConcurrent: boolean;
  /** Runs a statement under a time limit. Whatever fails, it leaves the connection as it found it. */
  run<TResult>(send: Send<TResult>, limit: Limit): Promise<TResult>;
}

/** Has Drizzle send the statement through a client, or without one through the database's own. */
export type Send<TResult> = (client?: object) => Promise<TResult>;

export interface Limit {
  readonly clock: Clock;
  readonly signal: AbortSignal | undefined;
}

/** For a failure that changes nothing: the time limit still ends the statement, or the connection is gone. */
export function ignore(): void {}
