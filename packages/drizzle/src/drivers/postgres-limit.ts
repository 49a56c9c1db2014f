// Postgres has no limit for a single statement. The nearest is a setting that ends with a transaction or a savepoint.

/** Gives one row, with the `transaction` that {@link cancelIn} takes. */
export function setLimit(timeoutMs: number): string {
  const current = "extract(epoch from current_setting('statement_timeout')::interval) * 1000";
  // A stricter limit of the role or the session stays in force.
  const limit = `least(nullif(${current}, 0), ${timeoutMs})::int::text`;
  return `select set_config('statement_timeout', ${limit}, true), ${identify("pg_backend_pid()", "now()")} as transaction`;
}

/** Cancels what the transaction `$1` is running. It finds nothing on another server, or once that has ended. */
export const cancelIn: string = `select pg_cancel_backend(pid) from pg_stat_activity where ${identify("pid", "xact_start")} = $1`;

function identify(process: string, start: string): string {
  return `${process} || ' ' || extract(epoch from ${start})`;
}

/** In the app's transaction, the statement that comes before ours. */
export function enterSavepoint(timeoutMs: number): string {
  return `savepoint listwise; ${setLimit(timeoutMs)}`;
}

/** Takes the limit back, and makes the transaction usable again if our statement has failed. */
export const leaveSavepoint = "rollback to savepoint listwise; release savepoint listwise";
