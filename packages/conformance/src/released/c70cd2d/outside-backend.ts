// A backend with every optional member of `@listwise/core/backend` at commit c70cd2d. It keeps flat
// records in arrays. Every later release must compile and run it, so never edit it.

import type { AnyList, Source } from "@listwise/core";
import {
  assertScopable,
  type Backend,
  type Condition,
  type CountQuery,
  compileCondition,
  createConverter,
  defineSource,
  type FacetCount,
  type FacetPass,
  type FacetPassQuery,
  type FacetQuery,
  type FieldStats,
  fieldAt,
  findDefault,
  type IndexUse,
  type KeyLookup,
  type KeyQuery,
  type OperatorTable,
  type Order,
  type Query,
  type RelatedScope,
  type Row,
  type Run,
  type RunOptions,
  regexSource,
  type Scalar,
  type StatsPass,
  type StatsQuery,
  type Structure,
  type WritableTypes,
  type Writer,
} from "@listwise/core/backend";

export type StoredRecord = Record<string, unknown>;
type Matches = (record: StoredRecord) => boolean;

export interface Store {
  readonly records: StoredRecord[];
  /** By the name of each `one`. A record holds the `id` of its owner as `ownerId`, and so on. */
  readonly related: Record<string, StoredRecord[]>;
  /** The milliseconds that each query is said to take. */
  readonly cost?: number;
}

export interface StoreTypes extends WritableTypes {
  scope: Matches;
  compiled: { limit: number };
  database: Store;
  options: RunOptions;
  values: StoredRecord;
  changes: StoredRecord;
}

type Options = Pick<Backend<StoreTypes>, "search" | "timeoutMs">;

export function storeSource<TList extends AnyList>(
  list: TList,
  options: Options = {},
): Source<TList, StoreTypes> {
  return defineSource<TList, StoreTypes>(list, (structure) => createBackend(structure, options));
}

class TooSlow extends Error {}

function createBackend({ roots, nodes }: Structure, options: Options): Backend<StoreTypes> {
  const ones = roots.filter((node) => node.kind === "one");

  function relatedRecords(path: string, { db, relatedScopes = [] }: Run<StoreTypes>) {
    const scopes = relatedScopes.filter((it: RelatedScope<Matches>) => it.path === path);
    for (const one of ones)
      if (one.kind === "one" && one.path === path && scopes[0]) assertScopable(one);
    return (db.related[path] ?? []).filter((record) => scopes.every(({ scope }) => scope(record)));
  }

  const withPrefix = (path: string, record: StoredRecord): StoredRecord =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [`${path}.${name}`, value]));

  /** A record with its related fields, its defaults and its declared types. */
  function toRow(record: StoredRecord, run: Run<StoreTypes>): StoredRecord {
    const row = { ...record };
    for (const { path } of ones) {
      const found = relatedRecords(path, run).find(({ id }) => id === record[`${path}Id`]);
      if (found) Object.assign(row, { [path]: true }, withPrefix(path, found));
    }
    for (const node of nodes.values()) {
      if (node.kind !== "field" || node.array) continue;
      const stored = row[node.path] ?? findDefault(node)?.();
      row[node.path] = stored == null ? null : createConverter(node)(stored);
    }
    return row;
  }

  function find(where: Condition, run: Run<StoreTypes>): StoredRecord[] {
    if ((run.db.cost ?? 0) > (run.options?.timeoutMs ?? Infinity)) throw new TooSlow();
    return run.db.records
      .filter((record) => run.scopes.every((scope) => scope(record)))
      .map((record) => toRow(record, run))
      .filter(compileCondition(where, operators));
  }

  function countValues(
    { where, path, label, valueWhere, limit }: FacetQuery,
    run: Run<StoreTypes>,
  ) {
    const rows = find(where, run).flatMap<StoredRecord>((row) =>
      fieldAt(nodes, path).array ? elements(row[path]).map((it) => ({ ...row, [path]: it })) : row,
    );
    const counted = valueWhere ? rows.filter(compileCondition(valueWhere, operators)) : rows;
    const byValue: Order = { path: "value", direction: "asc", nulls: "last" };
    return [...new Set(counted.map((row) => row[path]))]
      .map((value): FacetCount => {
        const own = counted.filter((row) => row[path] === value);
        return { value, count: own.length, label: label && own[0]?.[label] };
      })
      .sort((a, b) => b.count - a.count || compareBy(byValue, { ...a }, { ...b }))
      .slice(0, limit);
  }

  function takeStats({ where, paths }: StatsQuery, run: Run<StoreTypes>): StatsPass {
    const rows = find(where, run);
    const stats = paths.map((path): FieldStats => {
      const values = rows.flatMap((row) => row[path] ?? []).map(Number);
      const sum = values.reduce((all, value) => all + value, 0);
      return { count: values.length, min: Math.min(...values), max: Math.max(...values), sum };
    });
    return { total: rows.length, stats };
  }

  const keyLookup: KeyLookup<StoreTypes> = {
    paths: ones.map(({ path }) => path),
    joinsRowByRow: true,
    size: async (path, limit, { db }) => Math.min(db.related[path]?.length ?? 0, limit),
    find: async ({ path, where }: KeyQuery, run) =>
      relatedRecords(path, run)
        .filter((record) => compileCondition(where, operators)(withPrefix(path, record)))
        .map(({ id }) => id),
  };

  const hold = (values: Row, { within = {} }: Run<StoreTypes>) => {
    const moved = Object.keys(within).find((it) => it in values && values[it] !== within[it]);
    if (moved) throw new Error(`"${moved}" would leave its scope.`);
    return { ...values, ...within };
  };
  const findStored = (where: Condition, run: Run<StoreTypes>) =>
    run.db.records.find(({ id }) => id === find(where, run)[0]?.id);
  const writer: Writer<StoreTypes> = {
    scopeWithin: (values) => (record) =>
      Object.entries(values).every(([name, value]) => record[name] === value),
    async add(values, run) {
      const record = hold(values, run);
      run.db.records.push(record);
      return { ...run, scopes: [(other) => other === record] };
    },
    async update({ where, changes }, run) {
      const record = findStored(where, run);
      if (record) Object.assign(record, hold(changes, run));
      return record && { ...run, scopes: [(other) => other === record] };
    },
    async delete(where, run) {
      const record = findStored(where, run);
      if (record) run.db.records.splice(run.db.records.indexOf(record), 1);
      return record !== undefined;
    },
  };

  return {
    ...options,
    customPaths: [],
    scopesRelations: true,
    searchesArrays: true,
    extendsFacets: true,
    keyLookup,
    writer,
    isTimeout: (error) => error instanceof TooSlow,
    isConcurrent: () => true,
    indexUse: (): IndexUse => ({ nulls: "highest", fieldsPerSeek: 1, skipsEntries: true }),
    compile: ({ limit }) => ({ limit }),
    rows: async ({ where, orderBy, offset, limit }: Query, run) =>
      find(where, run)
        .sort((a, b) => orderBy.reduce((order, term) => order || compareBy(term, a, b), 0))
        .slice(offset, offset + limit),
    skippedRows: async ({ where, orderBy }, run) =>
      find(where, run).filter((row) => orderBy.some((it) => !it.nulls && row[it.path] === null)),
    count: async ({ where, limit }: CountQuery, run) => find(where, run).slice(0, limit).length,
    facet: async (query, run) => countValues(query, run),
    stats: async (query, run) => takeStats(query, run),
    async facetPass({ where, limit, facets, stats }: FacetPassQuery, run): Promise<FacetPass> {
      const rows = find(where, run);
      return {
        total: rows.length,
        groups: new Set(rows.map((row) => facets.map(({ path }) => row[path]).join())).size,
        facets: facets.map(({ path, label }) => countValues({ where, limit, path, label }, run)),
        stats: stats && takeStats({ where, paths: stats }, run).stats,
      };
    },
  };
}

function at(path: string, holds: (value: unknown) => boolean): Matches {
  return (row) => row[path] != null && holds(row[path]);
}

function comparison(...signs: number[]) {
  return ({ path, value }: { path: string; value: Scalar }) =>
    at(path, (stored) => signs.includes(compare(stored, value)));
}

function among(values: readonly unknown[]) {
  return (value: unknown) => values.some((other) => compare(value, other) === 0);
}

const operators: OperatorTable<Matches> = {
  and:
    ({ conditions }, compile) =>
    (row) =>
      conditions.every((part) => compile(part)(row)),
  or:
    ({ conditions }, compile) =>
    (row) =>
      conditions.some((part) => compile(part)(row)),
  not:
    ({ condition }, compile) =>
    (row) =>
      !compile(condition)(row),
  tuple: ({ condition }, compile) => compile(condition),
  eq: comparison(0),
  gt: comparison(1),
  gte: comparison(0, 1),
  lt: comparison(-1),
  lte: comparison(-1, 0),
  in: ({ path, values }) => at(path, among(values)),
  match: ({ path, pattern }) =>
    at(path, (value) =>
      [value].flat().some((it) => new RegExp(regexSource(pattern), "u").test(`${it}`)),
    ),
  hasAll: ({ path, values }) => at(path, (list) => values.every(among(elements(list)))),
  hasAny: ({ path, values }) => at(path, (list) => values.some(among(elements(list)))),
  containedBy: ({ path, values }) => at(path, (list) => elements(list).every(among(values))),
  isEmpty: ({ path }) => at(path, (list) => elements(list).length === 0),
  isNull:
    ({ path }) =>
    (row) =>
      row[path] == null,
  notNull: ({ path }) => at(path, () => true),
  some({ path, keys }) {
    if (!keys) throw new Error(`A record has no list such as "${path}".`);
    return at(`${path}Id`, among(keys));
  },
  custom({ path }) {
    throw new Error(`There is no filter for "${path}".`);
  },
};

function elements(list: unknown): unknown[] {
  return Array.isArray(list) ? list : [];
}

function compare(a: unknown, b: unknown): number {
  return Number((a as Scalar) > (b as Scalar)) - Number((a as Scalar) < (b as Scalar));
}

function compareBy({ path, direction, nulls = "last" }: Order, a: Row, b: Row): number {
  const [isFirstNull, isSecondNull] = [a[path] == null, b[path] == null];
  if (isFirstNull || isSecondNull) {
    return (Number(isFirstNull) - Number(isSecondNull)) * (nulls === "first" ? -1 : 1);
  }
  return compare(a[path], b[path]) * (direction === "asc" ? 1 : -1);
}
