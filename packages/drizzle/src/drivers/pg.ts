import { createQueue, memoize } from "@listwise/core/internal/data";
import { type Driver, ignore } from "./driver.js";
import { poolDriver } from "./pool.js";
import { cancelIn, enterSavepoint, leaveSavepoint, setLimit } from "./postgres-limit.js";

// As much of pg as we call.

interface Result {
  readonly rows: Record<string, unknown>[];
}

interface Client {
  query(query: unknown, ...rest: unknown[]): Promise<Result>;
  on(event: "error", listener: () => void): unknown;
  removeListener(event: "error", listener: () => void): unknown;
}

interface Pool {
  readonly totalCount: number;
  connect(): Promise<Client & { release(discard: boolean): void }>;
}

export function pgDriver(given: Pool | Client, isTransaction: boolean): Driver | undefined {
  // This comes first: on Vercel's `sql`, Drizzle 0.x runs a transaction on the pool itself.
  if (isPool(given)) return onPool(given);
  // On a single client, a transaction of ours would take in the app's own statements.
  return isTransaction ? inTransaction(given) : undefined;
}

/** Not `in`, which Vercel's proxy of a pool does not answer. */
function isPool(given: Pool | Client): given is Pool {
  return typeof Reflect.get(given, "totalCount") === "number";
}

/** Not by Drizzle's `transaction()`, which in 0.x never gives back a connection that is lost at its start. */
function onPool(pool: Pool): Driver {
  return poolDriver<Client>({
    async lend(work) {
      const client = await pool.connect();
      let isClean = false;
      const end = async (statement: string) => {
        await client.query(statement);
        isClean = true;
      };
      return survivingLoss(client, async () => {
        try {
          await client.query("begin");
          const result = await work(client);
          await end("commit");
          return result;
        } finally {
          if (!isClean) await end("rollback").catch(ignore);
          client.release(!isClean);
        }
      });
    },
    async limit(client, timeoutMs) {
      const { rows } = await client.query(setLimit(timeoutMs));
      return { client, cancel: (second) => second.query(cancelIn, [rows[0]?.transaction]) };
    },
  });
}

function inTransaction(client: Client): Driver {
  return {
    isConcurrent: false,
    run: (send, { clock }) =>
      exclusively(client, (own) => {
        const enter = enterSavepoint(clock.timeLeft());
        const leave = () => own.query(leaveSavepoint);
        return survivingLoss(client, async () => {
          try {
            await own.query(enter);
            return await send(own);
          } finally {
            // The limit itself may stop the first try.
            await leave().catch(leave).catch(ignore);
          }
        });
      }),
  };
}

const turnsOn = memoize((_: Client) => createQueue(1));

/**
 * Holds back everyone else's queries until the work ends. A write between our statements would be
 * rolled back with our savepoint. Queueing ours all at once would do as well, but pg has deprecated that.
 */
function exclusively<TResult>(
  client: Client,
  work: (own: Pick<Client, "query">) => Promise<TResult>,
): Promise<TResult> {
  return turnsOn(client)(async () => {
    const original = Object.getOwnPropertyDescriptor(client, "query");
    const query = client.query.bind(client);
    const held: (() => void)[] = [];
    client.query = (...args) => {
      const send = async () => query(...args);
      const result = new Promise<Result>((resolve) => held.push(() => resolve(send())));
      // Given a cursor or a stream, pg returns that.
      return Object(args[0]).submit ? (args[0] as never) : result;
    };
    try {
      return await work({ query });
    } finally {
      if (original) Object.defineProperty(client, "query", original);
      else Reflect.deleteProperty(client, "query");
      for (const send of held) send();
    }
  });
}

/** A client that is out of its pool has no listener, so losing its connection would end the process. */
async function survivingLoss<TResult>(
  client: Client,
  work: () => Promise<TResult>,
): Promise<TResult> {
  let isLost = false;
  const onError = () => {
    isLost = true;
  };
  client.on("error", onError);
  try {
    return await work();
  } finally {
    // A lost client is never used again, but may report its loss twice.
    if (!isLost) client.removeListener("error", onError);
  }
}
