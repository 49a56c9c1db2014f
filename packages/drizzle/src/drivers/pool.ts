import { throwIfAborted } from "@listwise/core/internal/data";
import { type Driver, ignore } from "./driver.js";

/** A pool, of which each statement takes a connection for itself alone. */
export interface Pool<TConnection> {
  /** Lends a connection until the work ends. The limit that was set on it ends then too. */
  lend<TResult>(work: (connection: TConnection) => Promise<TResult>): Promise<TResult>;
  limit(connection: TConnection, timeoutMs: number): Promise<LimitedConnection<TConnection>>;
}

interface LimitedConnection<TConnection> {
  /** What to send the statement through. */
  readonly client: object;
  /** Cancels that statement and no other, also if the second connection has reached another server. */
  cancel(second: TConnection): Promise<unknown>;
}

export function poolDriver<TConnection>(pool: Pool<TConnection>): Driver {
  return {
    isConcurrent: true,
    async run(send, { clock, signal }) {
      const resume = clock.pause();
      const lent = pool.lend(async (connection) => {
        resume();
        const { client, cancel } = await pool.limit(connection, clock.timeLeft());
        throwIfAborted({ signal });

        let isRunning = true;
        let cancelling: Promise<unknown> | undefined;
        // Nobody waits for the second connection, which a full pool would never give.
        const onAbort = () =>
          pool
            .lend(async (second) => {
              if (isRunning) cancelling = cancel(second);
              await cancelling;
            })
            .catch(ignore);
        signal?.addEventListener("abort", onAbort);
        try {
          return await send(client);
        } finally {
          isRunning = false;
          signal?.removeEventListener("abort", onAbort);
          // Otherwise it could hit the statement of whoever gets the connection next.
          await cancelling?.catch(ignore);
        }
      });
      return lent.finally(resume);
    },
  };
}
