import type { Computed } from "../backend/computed.js";
import type { BackendTypes, Row } from "../backend/source.js";
import { totalKey } from "../backend/source.js";
import { and, or, type Query, test } from "../backend/tree.js";
import type { IndexUse, Tuning } from "../backend/tuning.js";
import { isTooComplex } from "../contract/input-error.js";
import { identify, storedValue } from "../cursor/position.js";
import { toJson } from "../data/to-json.js";
import { unpackValue } from "../query/plan-seek.js";
import type { Plan } from "../request/plan-list.js";

/** From this offset on, skipping keys in place of rows is worth a second query. */
const deepOffset = 5_000;
/** Keeps that query within every engine's count of parameters. */
const mostKeyValues = 1_000;

/** Whether a query would do costly work for rows that it does not return: fetch them, or compute their aggregates. */
export function isWorthDeferring(
  { select, orderBy, offset, limit }: Query,
  { model, computed }: Plan,
  { backend, index }: { backend: Tuning<BackendTypes>; index: IndexUse | undefined },
): boolean {
  if (limit * model.key.length > mostKeyValues) return false;
  if (index && !index.skipsEntries && offset >= deepOffset) return true;
  const isOnlyShown = ({ field: { path, within } }: Computed) =>
    within === null && select.includes(path) && !orderBy.some((order) => order.path === path);
  return !!backend.computesUnreturned && (offset > 0 || !index) && computed.some(isOnlyShown);
}

type ReadRows = (query: Query) => Promise<readonly Row[]>;

/** A deferred join: reads a page's keys from an index alone, and then fetches only those rows. */
export async function readWithDeferredJoin(
  query: Query,
  { keyFields: fields, fields: sorted }: Plan["order"],
  { readInRanges, readAtOnce }: { readInRanges: ReadRows; readAtOnce: ReadRows },
): Promise<readonly Row[]> {
  const paths = Object.freeze([...new Set([...fields.map(({ path }) => path), ...query.exact])]);
  const keys = await readInRanges(Object.freeze({ ...query, select: paths, exact: paths }));
  if (keys.length === 0) return keys;
  const matching = (key: Row) =>
    and(
      fields.map((field) => {
        const { value } = unpackValue(storedValue(key, field) ?? null);
        return value === null ? or([]) : test({ kind: "eq", path: field.path, value });
      }),
    );
  const where = and([query.where, or(keys.map(matching))]);
  const rows = await readAtOnce(
    Object.freeze({ ...query, where, offset: 0, "~withTotal": false }),
  ).catch((error) => {
    if (isTooComplex(error)) return [];
    throw error;
  });
  // A cursor from a row that has moved since would skip those in between.
  const places = (some: readonly Row[]) =>
    toJson(some.map((row) => query.exact.length > 0 && identify(row, sorted)));
  // They also differ if the database takes fewer parameters, a row is gone, or a key does not read back as it is stored.
  if (places(rows) !== places(keys)) return readInRanges(query);
  const total = keys[0]?.[totalKey];
  return total === undefined ? rows : rows.map((row) => ({ ...row, [totalKey]: total }));
}
