import type { Source } from "../backend/legacy.js";
import { checkRelatedScope } from "../backend/related-scopes.js";
import type { BackendTypes, RelatedScope, Row, Run, RunOptions } from "../backend/source.js";
import type { AnyList } from "../contract/any-list.js";
import type { Schema } from "../contract/schema-type.js";
import { trimInvisible } from "../parts/search/terms.js";
import { goesBackward } from "../query/plan-seek.js";
import { parseInput } from "../request/parse-input.js";
import { type Plan, planList } from "../request/plan-list.js";
import { fromStart, planQuery } from "../request/plan-query.js";
import {
  type Projection,
  pluckPath,
  projectSchema,
  selectPaths,
  unchanged,
} from "./projections.js";
import type { ListQuery, ProjectedQuery } from "./query-types.js";
import { readBatches } from "./read-batches.js";
import { readPage } from "./read-page.js";
import { Reader } from "./reader.js";
import { createItemMapper } from "./to-item.js";

// Rows are trusted to match the contract, so no item type is known here. query-types.ts states them.

/** The scopes and the connection that a query starts with. */
export interface QueryScope {
  readonly scopes: readonly unknown[];
  readonly relatedScopes?: Run<BackendTypes>["relatedScopes"];
  /** Set by a repository, whose queries run without being given a database. */
  readonly connection?:
    | { readonly db: unknown; readonly options: RunOptions | undefined }
    | undefined;
}

interface BuilderState extends QueryScope {
  readonly source: Source<AnyList, BackendTypes>;
  readonly plan: Plan;
  readonly change: Projection["change"];
}

/** An interface without its types. */
export type Methods<TInterface> = Record<keyof TInterface, (...args: never[]) => unknown>;

type Builder = Methods<ListQuery<AnyList, BackendTypes>>;
type Projected = Methods<ProjectedQuery<AnyList, BackendTypes, unknown>>;

export function createBuilder(
  source: BuilderState["source"],
  input: unknown,
  { now = Date.now(), ...setting }: QueryScope & { readonly now?: number | undefined },
): Builder {
  const model = source.list["~model"];
  const { customPaths = [], search: ownSearch } = source.backend;
  const valid = parseInput(input, model);
  const skippedParts = ownSearch ? (["search"] as const) : [];
  const plan = planList(valid, model, { now, customPaths, skippedParts });
  const state = { source, plan, change: unchanged, ...setting };
  const text = ownSearch && trimInvisible(valid.search ?? "").trim();
  if (!ownSearch || !text) return unprojected(state);
  const searchScope = ownSearch(text);
  return unprojected(scoped({ ...state, plan: { ...plan, searchScope } }, searchScope));
}

function unprojected(state: BuilderState): Builder {
  const { roots } = state.plan.model;
  const through = ({ returned, change }: Projection) =>
    projected({ ...state, plan: { ...state.plan, returned }, change });
  return Object.assign(projected(state), {
    where: (scope: unknown) => unprojected(scoped(state, scope)),
    whereRelated: (path: string, scope: unknown) => unprojected(scopedAt(state, { path, scope })),
    select: (...paths: string[]) => through(selectPaths(paths, roots)),
    pluck: (path: string) => through(pluckPath(path, roots)),
    project: (schema: Schema) => through(projectSchema(schema, roots)),
  });
}

/** `all` holds every row anyway, so it takes fewer and larger batches than `iterate`. */
const batchSizes = { iterate: 1_000, all: 10_000 };

function projected(state: BuilderState): Projected {
  const { source, plan, scopes, relatedScopes } = state;
  const reversed = goesBackward(plan.page.start);
  const toItem = createItemMapper(plan.returned);
  const mapRow = (row: Row) => state.change(toItem(row));
  const reader = (args: unknown[]) =>
    new Reader(plan, source.backend, readRunArguments(state, args).run);
  return {
    where: (scope: unknown) => projected(scoped(state, scope)),
    whereRelated: (path: string, scope: unknown) => projected(scopedAt(state, { path, scope })),
    map: (change: (item: unknown) => unknown) =>
      projected({ ...state, change: (item) => change(state.change(item)) }),
    compile() {
      const query = planQuery(plan, { ...plan.page, withPositions: false });
      const narrowed = fromStart(query, plan.page.start);
      return {
        ...source.backend.compile(narrowed, scopes, relatedScopes, plan.computed),
        reversed,
      };
    },
    page: async (...args) => readPage(reader(args), mapRow),
    async first(...args) {
      // Going backward, the page's first item is the last one to be read.
      const firstRows = {
        ...plan.page,
        limit: reversed ? plan.page.limit : 1,
        withPositions: false,
      };
      const [row] = (await reader(args).rows(firstRows)).rows;
      return row ? mapRow(row) : null;
    },
    count: async (...args) => reader(args).count(),
    exists: async (...args) => (await reader(args).count(1)) > 0,
    async all(...args) {
      const batches: unknown[][] = [];
      for await (const rows of readBatches(() => reader(args), batchSizes.all)) {
        batches.push(rows.map(mapRow));
      }
      return batches.flat();
    },
    async *iterate(...args) {
      const { batchSize = batchSizes.iterate } = readRunArguments(state, args);
      for await (const rows of readBatches(() => reader(args), batchSize)) {
        for (const row of rows) yield mapRow(row);
      }
    },
  };
}

function scoped(state: BuilderState, scope: unknown): BuilderState {
  return { ...state, scopes: [...state.scopes, scope] };
}

function scopedAt(state: BuilderState, related: RelatedScope<unknown>): BuilderState {
  const { source, relatedScopes = [] } = state;
  return { ...state, relatedScopes: [...relatedScopes, checkRelatedScope(source, related)] };
}

function readRunArguments(
  { scopes, relatedScopes, connection }: QueryScope,
  args: unknown[],
): { run: Run<BackendTypes>; batchSize?: number | undefined } {
  const db = connection ? connection.db : args[0];
  const given = args[connection ? 0 : 1];
  if (!given) return { run: { scopes, relatedScopes, db, options: connection?.options } };
  const all: RunOptions & { batchSize?: number } = { ...connection?.options, ...given };
  const { batchSize, ...options } = all;
  return { run: { scopes, relatedScopes, db, options }, batchSize };
}
