import { ListContractError } from "@listwise/core";
import { createQueue, memoize } from "@listwise/core/internal/data";
import { sql } from "drizzle-orm";
import type { TimeLimit } from "../dialects/dialect.js";
import type { PostgresDatabase } from "../drizzle-types.js";
import { isPool } from "./is-pool.js";

// The builders of Postgres and MySQL have these methods in common, but no type.
type Database = Pick<PostgresDatabase, "select" | "execute" | "transaction">;

interface Limited<TResult> {
  readonly limit: TimeLimit;
  readonly timeoutMs: number;
  readonly signal: AbortSignal | undefined;
  run(db: Database): Promise<TResult>;
}

/** A transaction has one setting, so those who share it take turns. */
const turns = memoize((_transaction: object) => createQueue(1));

/** Runs a statement that the database stops at the time limit. On a pool, an abort stops it too. */
export function withTimeLimit<TResult>(db: Database, limited: Limited<TResult>): Promise<TResult> {
  if ("$replicas" in db || "$primary" in db) {
    throw new ListContractError(
      "timeoutMs needs a transaction, which withReplicas() would open on the primary. Pass the replica itself.",
    );
  }
  if (isPool(db)) return db.transaction((tx) => onConnection(tx, limited, db));
  if ("rollback" in db) return turns(db)(() => onConnection(db, limited));
  // PGlite has no timer that could stop a statement.
  if ("waitReady" in Object(Reflect.get(db, "$client"))) return limited.run(db);
  // A transaction of our own would take in whatever else is sent on that connection meanwhile.
  throw new ListContractError(
    "timeoutMs needs a pool or a transaction, and this database is neither.",
  );
}

async function onConnection<TResult>(
  connection: Database,
  { limit, timeoutMs, signal, run }: Limited<TResult>,
  pool?: Database,
): Promise<TResult> {
  const { previous, session } = await readSession(connection, limit);
  const restore = () => connection.execute(limit.set(previous));
  // A stricter limit of the role or the session stays in force.
  await connection.execute(limit.set(previous > 0 ? Math.min(previous, timeoutMs) : timeoutMs));
  const stopWatching = pool && signal && cancelOnAbort({ pool, limit, session, signal });
  try {
    return await run(connection);
  } finally {
    await stopWatching?.();
    // Our own transaction takes its setting with it. So does one that has failed, and refuses this.
    // A cancellation that came too late for its statement may hit the first try.
    if (!(pool && limit.endsWithTransaction)) await restore().catch(restore).catch(ignore);
  }
}

/**
 * Cancels the session's statement from a second connection. The returned function must be awaited
 * before the session is released, so that a cancellation can never hit another request's statement.
 */
function cancelOnAbort({
  pool,
  limit,
  session,
  signal,
}: {
  pool: Database;
  limit: TimeLimit;
  session: string;
  signal: AbortSignal;
}): () => Promise<unknown> {
  let isRunning = true;
  let cancelling: Promise<unknown> | undefined;
  // Nobody waits for the second connection, which a full pool would never give.
  const cancel = () =>
    pool
      .transaction(async (other) => {
        const statement = limit.cancel(session, (await readSession(other, limit)).session);
        if (isRunning && statement) cancelling = Promise.resolve(other.execute(statement));
        await cancelling;
      })
      .catch(ignore);
  signal.addEventListener("abort", cancel);
  return async () => {
    isRunning = false;
    signal.removeEventListener("abort", cancel);
    await cancelling?.catch(ignore);
  };
}

async function readSession(connection: Database, { current }: TimeLimit) {
  const query = connection.select(current).from(sql`(select 1) one`);
  // The query cache of Drizzle 0.x must not answer this. 1.0 has no such method.
  const uncached: typeof query | undefined = Object(query).$withCache?.(false);
  const [row] = await (uncached ?? query);
  return { previous: Number(row?.previous), session: String(row?.session) };
}

/** The time limit still ends a statement that could not be cancelled. */
function ignore(): void {}
