// A backend that uses nothing but `@listwise/core/backend` of commit 9bc3123. It keeps flat
// records in an array. Every later release must compile and run it, so never edit it.

import type { AnyList, Source } from "@listwise/core";
import {
  type Backend,
  bindFilters,
  type Condition,
  compileCondition,
  conditionPaths,
  defineSource,
  exactKey,
  fieldAt,
  isMultiValued,
  type OperatorTable,
  type Order,
  type Predicate,
  type Row,
  type Run,
  type RunOptions,
  regexSource,
  type Scalar,
  type Structure,
  type WritableTypes,
  type Writer,
} from "@listwise/core/backend";

export type StoredRecord = Record<string, unknown>;
type Matches = (record: StoredRecord) => boolean;
type Filters = Record<string, Predicate<Matches>>;

export interface RecordTypes extends WritableTypes {
  scope: Matches;
  compiled: { matches: Matches; paths: string[] };
  database: StoredRecord[];
  options: RunOptions;
  values: StoredRecord;
  changes: StoredRecord;
}

export function recordSource<TList extends AnyList>(
  list: TList,
  filters?: Filters,
): Source<TList, RecordTypes> {
  return defineSource<TList, RecordTypes>(list, (structure) => createBackend(structure, filters));
}

function createBackend(structure: Structure, filters?: Filters): Backend<RecordTypes> {
  const predicates = bindFilters(filters, structure);
  const operators = createOperators(predicates.at);
  const matcher = (where: Condition, scopes: readonly Matches[]): Matches => {
    const all = [...scopes, compileCondition(where, operators)];
    return (record) => all.every((matches) => matches(record));
  };
  const find = (where: Condition, { db, scopes }: Run<RecordTypes>) =>
    db.filter(matcher(where, scopes));

  const writer: Writer<RecordTypes> = {
    async add(values, run) {
      const record = { ...values };
      run.db.push(record);
      return { ...run, scopes: [(other) => other === record] };
    },
    async update({ where, changes }, run) {
      const [record] = find(where, run);
      if (!record) return undefined;
      Object.assign(record, changes);
      return { scopes: [(other) => other === record], db: run.db, options: run.options };
    },
    async delete(where, run) {
      const [record] = find(where, run);
      if (record) run.db.splice(run.db.indexOf(record), 1);
      return record !== undefined;
    },
  };

  return {
    writer,
    customPaths: [...predicates.keys()],
    indexUse: () => ({ nulls: "lowest", fieldsPerSeek: 1 }),
    isConcurrent: () => true,
    compile: ({ where }, scopes) => ({
      matches: matcher(where, scopes),
      paths: conditionPaths(where),
    }),
    async rows({ select, exact, where, orderBy, offset, limit }, run) {
      const toRow = (record: StoredRecord): Row =>
        Object.fromEntries([
          ...select.map((path) => [path, record[path]]),
          ...exact.flatMap((path) => {
            const value = record[path];
            return value instanceof Date ? [[exactKey(path), value.toISOString()]] : [];
          }),
        ]);
      return find(where, run)
        .sort((a, b) => orderBy.reduce((order, term) => order || compareBy(term, a, b), 0))
        .slice(offset, offset + limit)
        .map(toRow);
    },
    count: async ({ where, limit }, run) => find(where, run).slice(0, limit).length,
    async facet({ where, path, limit }, run) {
      const isMany = isMultiValued(fieldAt(structure.nodes, path));
      const values = find(where, run).flatMap((record) =>
        isMany ? [...new Set(elements(record[path]))] : [record[path] ?? null],
      );
      const byValue: Order = { path: "value", direction: "asc", nulls: "last" };
      return [...new Set(values)]
        .map((value) => ({ value, count: values.filter((other) => other === value).length }))
        .sort((a, b) => b.count - a.count || compareBy(byValue, a, b))
        .slice(0, limit);
    },
  };
}

function createOperators(filterAt: (path: string) => Predicate<Matches>): OperatorTable<Matches> {
  const at =
    (path: string, holds: (value: unknown) => boolean): Matches =>
    (record) =>
      record[path] != null && holds(record[path]);
  const comparison =
    (...signs: number[]) =>
    ({ path, value }: { path: string; value: Scalar }) =>
      at(path, (stored) => signs.includes(compare(stored, value)));
  const among = (values: readonly unknown[]) => (value: unknown) =>
    values.some((other) => compare(value, other) === 0);
  return {
    and:
      ({ conditions }, compile) =>
      (record) =>
        conditions.every((part) => compile(part)(record)),
    or:
      ({ conditions }, compile) =>
      (record) =>
        conditions.some((part) => compile(part)(record)),
    not:
      ({ condition }, compile) =>
      (record) =>
        !compile(condition)(record),
    tuple: ({ condition }, compile) => compile(condition),
    eq: comparison(0),
    gt: comparison(1),
    gte: comparison(0, 1),
    lt: comparison(-1),
    lte: comparison(-1, 0),
    in: ({ path, values }) => at(path, among(values)),
    match: ({ path, pattern }) =>
      at(path, (text) => new RegExp(regexSource(pattern), "u").test(String(text))),
    hasAll: ({ path, values }) => at(path, (list) => values.every(among(elements(list)))),
    hasAny: ({ path, values }) => at(path, (list) => values.some(among(elements(list)))),
    containedBy: ({ path, values }) => at(path, (list) => elements(list).every(among(values))),
    isEmpty: ({ path }) => at(path, (list) => elements(list).length === 0),
    isNull:
      ({ path }) =>
      (record) =>
        record[path] == null,
    notNull: ({ path }) => at(path, () => true),
    some({ path }) {
      throw new Error(`A record has no relation such as "${path}".`);
    },
    custom: ({ path, operand, operator }) => filterAt(path)(operand, operator),
  };
}

function elements(list: unknown): unknown[] {
  return Array.isArray(list) ? list : [];
}

function compare(a: unknown, b: unknown): number {
  return Number((a as Scalar) > (b as Scalar)) - Number((a as Scalar) < (b as Scalar));
}

function compareBy({ path, direction, nulls }: Order, a: Row, b: Row): number {
  const [isFirstNull, isSecondNull] = [a[path] == null, b[path] == null];
  if (isFirstNull || isSecondNull) {
    return (Number(isFirstNull) - Number(isSecondNull)) * (nulls === "first" ? -1 : 1);
  }
  return compare(a[path], b[path]) * (direction === "asc" ? 1 : -1);
}
