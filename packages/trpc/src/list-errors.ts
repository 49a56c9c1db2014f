import { ListInputError, ListNotFoundError } from "@listwise/core";
import { TRPCError } from "@trpc/server";

type Outcome = { ok: true } | { ok: false; error: TRPCError };

/**
 * A middleware for procedures other than lists, which have it built in. It reports a
 * `ListNotFoundError` as `NOT_FOUND`, and a `ListInputError` as `BAD_REQUEST`.
 *
 * @example
 * const procedure = t.procedure.use(listErrors);
 */
export async function listErrors<TOutcome extends Outcome>(options: {
  next: () => Promise<TOutcome>;
}): Promise<TOutcome> {
  const outcome = await options.next();
  // tRPC wraps what it does not know. A `TRPCError` with a code of the app's own choosing stays.
  if (!outcome.ok && outcome.error.code === "INTERNAL_SERVER_ERROR") {
    const { cause } = outcome.error;
    if (cause instanceof ListInputError) throw new TRPCError({ code: "BAD_REQUEST", cause });
    if (cause instanceof ListNotFoundError) throw new TRPCError({ code: "NOT_FOUND", cause });
  }
  return outcome;
}
