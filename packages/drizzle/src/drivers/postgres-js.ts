import { type Driver, ignore } from "./driver.js";
import { poolDriver } from "./pool.js";
import { cancelIn, enterSavepoint, leaveSavepoint, setLimit } from "./postgres-limit.js";
import { stopWaiting } from "./unknown.js";

// As much of postgres.js as we call.

interface Query extends Promise<Record<string, unknown>[]> {
  /** Without this, a query is not sent until it is awaited. */
  execute(): Query;
}

interface Sql {
  unsafe(text: string, ...rest: unknown[]): Query;
  /** A reserved connection lacks it. */
  begin?: Begin;
}

type Begin = <TResult>(work: (transaction: Sql) => Promise<TResult>) => Promise<TResult>;

export function postgresJsDriver(sql: Sql, isTransaction: boolean): Driver | undefined {
  if (isTransaction) return inTransaction(sql);
  // With `savepoint` it is the app's own transaction, which Drizzle has been given as a database.
  const { begin } = sql;
  if (!begin || "savepoint" in sql || "release" in sql) return undefined;
  return poolDriver<Sql>({
    lend: (work) => survivingLoss(begin, work),
    async limit(client, timeoutMs) {
      const [row] = await client.unsafe(setLimit(timeoutMs));
      return { client, cancel: (second) => second.unsafe(cancelIn, [row?.transaction]) };
    },
  });
}

/**
 * When the connection is lost, postgres.js 3 rejects `begin` at once. If the work then ends, it
 * writes a rollback to the socket that it no longer has, which ends the process. So the work never ends.
 */
function survivingLoss<TResult>(
  begin: Begin,
  work: (transaction: Sql) => Promise<TResult>,
): Promise<TResult> {
  let isOver = false;
  const untilClosed = async (error: unknown) => {
    // A socket reports its error first, and closes a moment later.
    await new Promise((resolve) => setTimeout(resolve));
    throw error;
  };
  return begin((transaction) =>
    work(transaction)
      .catch(untilClosed)
      .finally(() => (isOver ? new Promise(ignore) : undefined)),
  ).finally(() => {
    isOver = true;
  });
}

/** Our statements are queued at once, so that none of the app's comes between them. */
function inTransaction(sql: Sql): Driver {
  const queue = (...args: Parameters<Sql["unsafe"]>) =>
    sql
      .unsafe(...args)
      .execute()
      .catch(ignore);
  return {
    isConcurrent: false,
    run(send, { clock }) {
      const enter = enterSavepoint(clock.timeLeft());
      const unsafe: Sql["unsafe"] = (...args) => {
        // Postgres.js 3 lets a transaction that has ended write to its connection, now someone
        // else's. After a query with a parameter it queues instead, and never sends that queue.
        queue("select $1::int", [0]);
        queue(enter);
        const query = sql.unsafe(...args).execute();
        queue(leaveSavepoint);
        return query;
      };
      return stopWaiting(clock, () => send(Object.create(sql, { unsafe: { value: unsafe } })));
    },
  };
}
