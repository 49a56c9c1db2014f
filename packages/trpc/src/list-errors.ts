import { ListDataError, ListInputError, ListNotFoundError, ListTimeoutError } from "@listwise/core";
import { isDatabaseError } from "@listwise/core/internal/request";
import { TRPCError } from "@trpc/server";

type Outcome = { ok: true } | { ok: false; error: TRPCError };

/**
 * A middleware for procedures other than lists, which have it built in. It reports a
 * `ListNotFoundError` as `NOT_FOUND`, a `ListInputError` as `BAD_REQUEST`, a `ListTimeoutError` as
 * `GATEWAY_TIMEOUT` and an abort as `CLIENT_CLOSED_REQUEST`, and keeps the message of a database's
 * error or a `ListDataError` from the client.
 *
 * @example
 * const procedure = t.procedure.use(listErrors);
 */
export async function listErrors<TOutcome extends Outcome>(options: {
  next: () => Promise<TOutcome>;
  signal?: AbortSignal | undefined;
}): Promise<TOutcome> {
  const outcome = await options.next();
  // tRPC wraps what it does not know. A `TRPCError` with a code of the app's own choosing stays.
  if (outcome.ok || outcome.error.code !== "INTERNAL_SERVER_ERROR") return outcome;
  const { code, message, cause } = outcome.error;
  if (cause instanceof ListInputError) throw new TRPCError({ code: "BAD_REQUEST", cause });
  if (cause instanceof ListNotFoundError) throw new TRPCError({ code: "NOT_FOUND", cause });
  // Not TIMEOUT, whose status 408 makes browsers send the request again.
  if (cause instanceof ListTimeoutError) throw new TRPCError({ code: "GATEWAY_TIMEOUT", cause });
  if (options.signal?.aborted && cause === options.signal.reason) {
    throw new TRPCError({ code: "CLIENT_CLOSED_REQUEST", cause });
  }
  // Its message holds a stored value, which the client may have no right to see.
  if (cause instanceof ListDataError && message === cause.message) {
    const withoutValue = `A stored value of "${cause.path}" does not fit the list's contract.`;
    throw new TRPCError({ code, message: withoutValue, cause });
  }
  // tRPC has taken over the cause's message, in which Drizzle puts the whole query.
  if (isDatabaseError(cause) && message === cause?.message) {
    throw new TRPCError({ code, message: "The database query failed.", cause });
  }
  return outcome;
}
