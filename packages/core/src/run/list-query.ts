import type { BackendTypes, Row, Source } from "../backend/source.js";
import type { AnyList, ListInput, ListItem, ListPage } from "../contract/define-list.js";
import { parseInput } from "../input/parse-input.js";
import { type Plan, planList, planQuery } from "../query/plan-query.js";
import { goesBackward } from "../query/plan-seek.js";
import { readBatches } from "./read-batches.js";
import { readPage } from "./read-page.js";
import { readerOf } from "./reader.js";
import { toItem } from "./to-item.js";

/** One request against one source. It is immutable, and does no I/O until it is run. */
export interface ListQuery<
  TList extends AnyList,
  TTypes extends BackendTypes,
  TItem = ListItem<TList>,
> {
  /** Adds the server's own condition, which nothing that the client sent can widen. */
  where(scope: TTypes["scope"]): ListQuery<TList, TTypes, TItem>;
  /** Changes each item after it is read. */
  map<TMapped>(change: (item: TItem) => TMapped): ListQuery<TList, TTypes, TMapped>;
  /**
   * The backend's native pieces, for running the query yourself. After a `prevCursor` they read
   * the rows nearest first, and `reversed` is true.
   */
  compile(): TTypes["compiled"] & { reversed: boolean };
  /** Reads the page, with the total and the facets if they are asked for. */
  page(db: TTypes["database"], options?: TTypes["options"]): Promise<ListPage<TList, TItem>>;
  /** The first item of the page, or null. */
  first(db: TTypes["database"], options?: TTypes["options"]): Promise<TItem | null>;
  /** The exact number of matching rows, whatever the paging. */
  count(db: TTypes["database"], options?: TTypes["options"]): Promise<number>;
  /** Whether any row matches, whatever the paging. */
  exists(db: TTypes["database"], options?: TTypes["options"]): Promise<boolean>;
  /** Every matching row, whatever the paging. */
  all(db: TTypes["database"], options?: TTypes["options"]): Promise<TItem[]>;
  /** Every matching row, whatever the paging, read 1,000 or `batchSize` at a time. */
  iterate(
    db: TTypes["database"],
    options?: TTypes["options"] & { readonly batchSize?: number },
  ): AsyncGenerator<TItem, void, undefined>;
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
): ListQuery<TList, TTypes> {
  const model = source.list["~model"];
  const plan = planList(parseInput(input, model), model, source.backend.customPaths ?? []);
  // Rows are trusted to match the contract, which the source checked as far as it could.
  const itemOf = (row: Row) => toItem(row, model.roots) as ListItem<TList>;
  return builderOf({ source, plan, scopes: [], itemOf });
}

interface State<TList extends AnyList, TTypes extends BackendTypes, TItem> {
  readonly source: Source<TList, TTypes>;
  readonly plan: Plan;
  readonly scopes: readonly TTypes["scope"][];
  readonly itemOf: (row: Row) => TItem;
}

/** `all` holds every row anyway, so it takes fewer and larger batches than `iterate`. */
const batchSizes = { iterate: 1_000, all: 10_000 };

function builderOf<TList extends AnyList, TTypes extends BackendTypes, TItem>(
  state: State<TList, TTypes, TItem>,
): ListQuery<TList, TTypes, TItem> {
  const { source, plan, scopes, itemOf } = state;
  const reversed = goesBackward(plan.page.start);
  const reader = (db: TTypes["database"], options: TTypes["options"] | undefined) =>
    readerOf(plan, source, { scopes, db, options });
  return {
    where: (scope) => builderOf({ ...state, scopes: [...scopes, scope] }),
    map: (change) => builderOf({ ...state, itemOf: (row) => change(itemOf(row)) }),
    compile() {
      const query = planQuery(plan, { ...plan.page, withPositions: false });
      return { ...source.backend.compile(query, scopes), reversed };
    },
    // The page is assembled from the model, and its type follows from the same options.
    page: (db, options) => readPage(reader(db, options), itemOf) as Promise<ListPage<TList, TItem>>,
    async first(db, options) {
      // Going backward, the page's first item is the last one to be read.
      const stretch = { ...plan.page, limit: reversed ? plan.page.limit : 1, withPositions: false };
      const [row] = (await reader(db, options).rows(stretch)).rows;
      return row ? itemOf(row) : null;
    },
    count: (db, options) => reader(db, options).count(),
    exists: async (db, options) => (await reader(db, options).count(1)) > 0,
    async all(db, options) {
      const batches: TItem[][] = [];
      for await (const rows of readBatches(reader(db, options), batchSizes.all)) {
        batches.push(rows.map(itemOf));
      }
      return batches.flat();
    },
    async *iterate(db, { batchSize = batchSizes.iterate, ...options } = {}) {
      for await (const rows of readBatches(reader(db, options), batchSize)) {
        for (const row of rows) yield itemOf(row);
      }
    },
  };
}
