import type { Source } from "../backend/legacy.js";
import type { BackendTypes, WritableTypes } from "../backend/source.js";
import type { AnyList } from "../contract/any-list.js";
import { createRepository } from "./methods.js";
import type { Repository } from "./repository-type.js";

/**
 * Reads and writes a source's rows by their key. It costs nothing to make, so make one for each
 * request or transaction. `options` are those of `page`, such as MongoDB's `session`.
 *
 * @example
 * const mine = repository(userSource, db).within({ orgId });
 * const user = await mine.update(id, { status: "blocked" });
 */
export function repository<TList extends AnyList, TTypes extends WritableTypes>(
  source: Source<TList, TTypes>,
  db: NoInfer<TTypes["database"]>,
  options?: NoInfer<TTypes["options"]>,
): Repository<TList, TTypes>;
export function repository(
  source: Source<AnyList, BackendTypes>,
  db: unknown,
  options?: BackendTypes["options"],
): unknown {
  return createRepository(source, { scopes: [], db, options });
}
