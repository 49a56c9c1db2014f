import { checkOwnRank } from "../backend/check-search.js";
import type { Computed } from "../backend/computed.js";
import type { Source } from "../backend/legacy.js";
import type { BackendDefinition, RelatedScope, RunOptions } from "../backend/source.js";
import type { AnyList } from "../contract/any-list.js";
import { assertKnownKeys } from "../contract/contract-error.js";
import type { WholeRow } from "../contract/infer-item.js";
import { defineSource } from "../list/define-source.js";
import type { OwnRank } from "./computed.js";
import { addComputed } from "./computed.js";
import type { Scope } from "./properties.js";
import { bindProperties } from "./properties.js";
import { createRowReader } from "./row-reader.js";
import { summarize } from "./summarize.js";

/** The scope, database and compiled query of a `memorySource`. */
export interface MemoryTypes<TRow> {
  /** Written as a method, so that a scope may ask for rows with more than the contract's fields. */
  scope: { test(row: TRow): boolean }["test"];
  compiled: {
    filter(row: TRow): boolean;
    compare(a: TRow, b: TRow): number;
    limit: number;
    offset: number;
  };
  database: readonly TRow[];
  /** From this, `whereRelated` types its predicate. */
  row: TRow;
  options: RunOptions;
}

/**
 * Runs a list over a plain array, with related rows and hidden fields in each row.
 *
 * @example
 * const page = await listQuery(memorySource(userList), { sort: ["email"] }).page(users);
 */
export function memorySource<TList extends AnyList>(
  list: TList,
  options?: {
    /** Replaces the built-in search. It gives the test of a row for a search's text. */
    readonly search?: (text: string) => MemoryTypes<WholeRow<TList["~fields"]>>["scope"];
    /** Replaces the built-in rank. It gives a row's points for a search's text, and the most come first. */
    readonly rank?: (text: string) => { rank(row: WholeRow<TList["~fields"]>): number }["rank"];
  },
): Source<TList, MemoryTypes<WholeRow<TList["~fields"]>>>;
export function memorySource(
  list: AnyList,
  options?: Pick<BackendDefinition<MemoryTypes<unknown>>, "search"> & { readonly rank?: OwnRank },
): Source<AnyList, MemoryTypes<unknown>> {
  assertKnownKeys(options, ["search", "rank"], "memorySource");
  return defineSource<AnyList, MemoryTypes<unknown>>(list, (structure) => {
    checkOwnRank(list["~model"], options?.rank);
    const shared = createRowReader(structure, bindProperties(structure));
    function readerFor(
      related: readonly RelatedScope<Scope>[] = [],
      computed: readonly Computed[] = [],
    ) {
      if (related.length + computed.length === 0) return shared;
      const properties = bindProperties(structure, related);
      addComputed(properties, computed, options?.rank);
      return createRowReader(structure, properties);
    }

    return {
      "~computes": true,
      scopesRelations: true,
      searchesArrays: true,
      search: options?.search,
      compile(query, scopes, relatedScopes, computed) {
        const { createFilter, createComparator } = readerFor(relatedScopes, computed);
        const { where, limit, offset } = query;
        return {
          filter: createFilter(where, scopes),
          compare: createComparator(query),
          limit,
          offset,
        };
      },
      async rows(query, { scopes, relatedScopes, "~computed": computed, db }) {
        const { createFilter, createComparator, flatten } = readerFor(relatedScopes, computed);
        return db
          .filter(createFilter(query.where, scopes))
          .sort(createComparator(query))
          .slice(query.offset, query.offset + query.limit)
          .map((row) => flatten(row, query.select, null));
      },
      async summarize(query, { scopes, relatedScopes, "~computed": computed, db }) {
        const { createFilter, properties } = readerFor(relatedScopes, computed);
        const rows = db.filter(createFilter(query.where, scopes));
        return summarize(rows, query, { at: properties.at, nodes: structure.nodes });
      },
    };
  });
}
