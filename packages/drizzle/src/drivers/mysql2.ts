import type { Driver } from "./driver.js";
import { poolDriver } from "./pool.js";

// As much of mysql2's promise API as we call.

interface Connection {
  query(
    query: { sql: string; rowsAsArray?: boolean },
    values?: unknown,
  ): Promise<[unknown[][], unknown]>;
}

interface PoolConnection extends Connection {
  release(): void;
  destroy(): void;
}

interface Pool {
  getConnection(): Promise<PoolConnection>;
}

/** The limit is a part of the statement, so it is safe on any connection. */
export function mysql2Driver(given: Pool | Connection): Driver {
  if ("getConnection" in given) return onPool(given);
  return {
    isConcurrent: false,
    run: async (send, { clock }) => send(await withLimit(given, clock.timeLeft())),
  };
}

function onPool(pool: Pool): Driver {
  // A kill that comes too late for its statement may stop the connection's next one.
  const killed = new WeakSet<PoolConnection>();
  return poolDriver<PoolConnection>({
    async lend(work) {
      const connection = await pool.getConnection();
      try {
        return await work(connection);
      } finally {
        if (killed.has(connection)) connection.destroy();
        else connection.release();
      }
    },
    async limit(connection, timeoutMs) {
      // Behind a proxy, a connection's id may be that of another session or server.
      const mark = `/* listwise ${Math.random().toString(36).slice(2)} */`;
      return {
        client: await withLimit(connection, timeoutMs, `${mark} `),
        async cancel(second) {
          const sql = `select id from information_schema.processlist where info like '${mark}%'`;
          const id = await readNumber(second, sql);
          if (!id) return;
          killed.add(connection);
          await second.query({ sql: `kill query ${id}` });
        },
      };
    },
  });
}

/** A client that writes the limit into each select. Only MariaDB runs a comment with `M!`, and only MySQL one with `!50708`. */
async function withLimit(
  connection: Connection,
  timeoutMs: number,
  mark = "",
): Promise<Connection> {
  // The statement's limit would replace a stricter one of the session.
  const current = await readNumber(
    connection,
    "select /*M! @@max_statement_time * 1000 */ /*!50708 @@max_execution_time */",
  );
  const limit = Math.ceil(Math.min(current || timeoutMs, timeoutMs));
  // A select can have only one comment of hints.
  const addLimit = (_: string, hints = "") =>
    `${mark}/*M! set statement max_statement_time = ${limit / 1000} for */ select /*+ MAX_EXECUTION_TIME(${limit}) ${hints}*/`;
  return {
    query: (query, values) =>
      connection.query(
        { ...query, sql: query.sql.replace(/^select(?: \/\*\+ (.*?)\*\/)?/, addLimit) },
        values,
      ),
  };
}

async function readNumber(connection: Connection, sql: string): Promise<number> {
  const [[row]] = await connection.query({ sql, rowsAsArray: true });
  return Number(row?.[0]);
}
