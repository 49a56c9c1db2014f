import type { Source } from "../backend/legacy.js";
import type { BackendTypes } from "../backend/source.js";
import type { AnyList } from "../contract/any-list.js";
import { quote } from "../data/quote.js";
import type { AskingFor, Written } from "../parts/groups/asked.js";
import type { ListInput } from "../request/infer-input.js";
import { createBuilder } from "./builder.js";
import type { ListQuery } from "./query-types.js";
/**
 * Validates a client's input and prepares it for a source. Throws `ListInputError`.
 *
 * @example
 * const page = await listQuery(userSource, { sort: ["email"], page: 2 })
 *   .where(eq(users.orgId, orgId))
 *   .page(db);
 */
export function listQuery<
  TList extends AnyList,
  TTypes extends BackendTypes,
  const TGroups = unknown,
>(
  source: Source<TList, TTypes>,
  input?: AskingFor<ListInput<TList>, TList["~fields"], TGroups>,
  options?: {
    /** The instant that `now` and `today` count from. By default, that of this call. */
    readonly now?: Date | undefined;
  },
): ListQuery<TList, TTypes, false, Written<TGroups>>;
export function listQuery(
  source: Source<AnyList, BackendTypes>,
  input?: unknown,
  options?: { readonly now?: Date | undefined },
): unknown {
  const now = options?.now;
  if (now !== undefined && !(now instanceof Date && !Number.isNaN(now.getTime()))) {
    throw new TypeError(`"now" must be a valid Date, not ${quote(now)}.`);
  }
  return createBuilder(source, input, { scopes: [], now: now?.getTime() });
}
