import { isSameValue, memoize, type PlainObject, toJson } from "@listwise/core/internal/data";
import { knownTotal, summaryKeys } from "@listwise/core/internal/request";
import type { QueryFunctionContext } from "@tanstack/react-query";
import type { AnyPage } from "../fetchers/any-page.js";
import type { Fetch } from "../fetchers/procedure.js";
import { countsOnly } from "../query/counts.js";

/** The entries of each kind of summary, such as `{ stats: ["price"] }`. */
export type Wanted = Readonly<Record<string, readonly unknown[] | undefined>>;

interface Batch {
  /** The query key of the rows that it summarizes. */
  readonly rowsKey: string;
  readonly wanted: Wanted[];
  readonly signals: AbortSignal[];
  readonly page: Promise<AnyPage>;
}

/** The batches that have not been sent yet. */
const openBatches = memoize((_client: object) => new Set<Batch>());

/**
 * The query for summaries of some rows, with neither the rows nor their total. It is cached alone,
 * but sent in one request with the others that start in the same tick.
 */
export function summaryOptions(
  toFetch: (request: PlainObject) => Fetch,
  rows: PlainObject,
  wanted: Wanted,
): Fetch {
  const fetchOf = (summaries: Wanted) =>
    toFetch(countsOnly({ ...rows, ...summaries, [knownTotal]: null }));
  const rowsKey = toJson(fetchOf({}).queryKey);

  function open(context: QueryFunctionContext): Batch {
    const batches = openBatches(context.client);
    const page = Promise.resolve().then(() => {
      batches.delete(batch);
      const { queryKey, queryFn } = fetchOf(merge(batch.wanted));
      return queryFn({ ...context, queryKey, signal: whenAllAborted(batch.signals) });
    });
    const batch: Batch = { rowsKey, wanted: [], signals: [], page };
    batches.add(batch);
    return batch;
  }

  return {
    ...fetchOf(wanted),
    queryFn(context) {
      const fits = (it: Batch) =>
        it.rowsKey === rowsKey && !hasPathTwice(merge([...it.wanted, wanted]));
      const batch = [...openBatches(context.client)].find(fits) ?? open(context);
      batch.wanted.push(wanted);
      batch.signals.push(context.signal);
      return batch.page;
    },
  };
}

function merge(all: readonly Wanted[]): Wanted {
  const entries = summaryKeys.map((key) => {
    const listed = all.flatMap((it) => it[key] ?? []);
    return [
      key,
      listed.filter((it, at) => listed.findIndex((other) => isSameValue(it, other)) === at),
    ] as const;
  });
  return Object.fromEntries(entries.filter(([, listed]) => listed.length > 0));
}

/** A page has one result for each path, so the same field with other options needs another request. */
function hasPathTwice(wanted: Wanted): boolean {
  return Object.values(wanted).some(
    (entries = []) => new Set(entries.map((it) => Object(it).path ?? it)).size < entries.length,
  );
}

function whenAllAborted(signals: readonly AbortSignal[]): AbortSignal {
  const controller = new AbortController();
  const check = () => signals.every(({ aborted }) => aborted) && controller.abort();
  for (const signal of signals) signal.addEventListener("abort", check);
  check();
  return controller.signal;
}
