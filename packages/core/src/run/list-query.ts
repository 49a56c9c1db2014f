import type { BackendTypes, Source } from "../backend/source.js";
import type { AnyList } from "../contract/any-list.js";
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
export function listQuery<TList extends AnyList, TTypes extends BackendTypes>(
  source: Source<TList, TTypes>,
  input?: NoInfer<ListInput<TList>>,
): ListQuery<TList, TTypes>;
export function listQuery(source: Source<AnyList, BackendTypes>, input?: unknown): unknown {
  return createBuilder(source, input, { scopes: [] });
}
