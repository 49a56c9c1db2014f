import type { Row } from "../backend/source.js";
import { and, or, type Query, test } from "../backend/tree.js";
import { isTooComplex } from "../contract/input-error.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import { storedValue } from "../cursor/position.js";
import { unpackValue } from "../query/plan-seek.js";

/** From this offset on, skipping keys in place of rows is worth a second query. */
const deepOffset = 5_000;
/** Keeps that query within every engine's count of parameters. */
const mostKeyValues = 1_000;

export function isDeep({ offset, limit }: Query, { key }: Model): boolean {
  return offset >= deepOffset && limit * key.length <= mostKeyValues;
}

type ReadRows = (query: Query) => Promise<readonly Row[]>;

/** A deferred join: reads a page's keys from an index alone, and then fetches only those rows. */
export async function readWithDeferredJoin(
  query: Query,
  fields: readonly FieldNode[],
  { readInRanges, readAtOnce }: { readInRanges: ReadRows; readAtOnce: ReadRows },
): Promise<readonly Row[]> {
  const paths = Object.freeze(fields.map(({ path }) => path));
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
  const rows = await readAtOnce(Object.freeze({ ...query, where, offset: 0 })).catch((error) => {
    if (isTooComplex(error)) return [];
    throw error;
  });
  // The database takes fewer parameters, a row is gone, or a key does not read back as it is stored.
  return rows.length === keys.length ? rows : readInRanges(query);
}
