import { sql } from "drizzle-orm";
import type { TimeLimit } from "./dialect.js";

export const postgresTimeLimit: TimeLimit = {
  endsWithTransaction: true,
  current: {
    previous: sql`extract(epoch from current_setting('statement_timeout')::interval) * 1000`,
    session: sql`pg_backend_pid() || ' ' || extract(epoch from pg_postmaster_start_time())`,
  },
  set: (timeoutMs) => sql.raw(`set local statement_timeout = ${Math.round(timeoutMs)}`),
  cancel(session, own) {
    const id = idOnSameServer(session, own);
    return id ? sql.raw(`select pg_cancel_backend(${id})`) : undefined;
  },
  isTimeout: (error) => Reflect.get(error, "code") === "57014",
};

// Only MariaDB runs what is in /*M! */, and only MySQL what is in /*!50708 */.
export const mysqlTimeLimit: TimeLimit = {
  endsWithTransaction: false,
  current: {
    previous: sql`/*M! @@max_statement_time * 1000 */ /*!50708 @@max_execution_time */`,
    session: sql`concat_ws(' ', connection_id(), @@hostname, @@port)`,
  },
  set: (timeoutMs) =>
    sql.raw(
      `set /*M! max_statement_time = ${timeoutMs / 1000} */ /*!50708 max_execution_time = ${timeoutMs} */`,
    ),
  cancel(session, own) {
    const id = idOnSameServer(session, own);
    return id ? sql.raw(`kill query ${id}`) : undefined;
  },
  // MariaDB's ER_STATEMENT_TIMEOUT and MySQL's ER_QUERY_TIMEOUT.
  isTimeout: (error) => [1969, 3024].includes(Reflect.get(error, "errno")),
};

/** A session is its id, and then what tells its server from others. */
function idOnSameServer(session: string, own: string): number | undefined {
  const server = (text: string) => text.slice(text.indexOf(" "));
  return server(session) === server(own) ? Number.parseInt(session, 10) : undefined;
}
