import type { BackendTypes, Source } from "../backend/source.js";
import type { AnyList, ListInput, ListItem } from "../contract/define-list.js";
import { parseInput } from "../input/parse-input.js";
import { type Page, pageFacts, totalFromRows } from "./page.js";
import { planQuery } from "./plan-query.js";
import { toItem } from "./to-item.js";
import type { Query } from "./tree.js";

/** One request against one source. It is immutable, and does no I/O until it is run. */
export interface ListQuery<TItem, TTypes extends BackendTypes> {
  /** Adds the server's own condition, which nothing that the client sent can widen. */
  where(scope: TTypes["scope"]): ListQuery<TItem, TTypes>;
  /** The backend's native pieces, for running the query yourself. */
  compile(): TTypes["compiled"];
  /** Reads one page and its total. */
  page(db: TTypes["database"], options?: TTypes["options"]): Promise<Page<TItem>>;
}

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
): ListQuery<ListItem<TList>, TTypes> {
  const model = source.list["~model"];
  return withScopes(source, planQuery(parseInput(input, model), model), []);
}

function withScopes<TList extends AnyList, TTypes extends BackendTypes>(
  source: Source<TList, TTypes>,
  query: Query,
  scopes: readonly TTypes["scope"][],
): ListQuery<ListItem<TList>, TTypes> {
  const { backend, list } = source;
  return {
    where: (scope) => withScopes(source, query, [...scopes, scope]),
    compile: () => backend.compile(query, scopes),
    async page(db, options) {
      options?.signal?.throwIfAborted();
      const statement = { query, compiled: backend.compile(query, scopes), db, options };
      const rows = await backend.rows(statement);
      options?.signal?.throwIfAborted();
      const total = totalFromRows(rows.length, query) ?? (await backend.count(statement));
      // Rows are trusted to match the contract, which the source checked as far as it could.
      const items = rows.map((row) => toItem(row, list["~model"].roots) as ListItem<TList>);
      return { items, ...pageFacts(total, query) };
    },
  };
}
