import { type AnyList, type CursorPage, listQuery, type Source } from "@listwise/core";
import type { AnyTypes } from "../backends/harness.js";
import { idsOf, walk } from "../suites/subject.js";

/** The ids of a cursor list, read one row a page. It throws unless walking back gives the same. */
export async function walkedIds(
  source: Source<AnyList, AnyTypes>,
  db: unknown,
  ...sort: string[]
): Promise<number[]> {
  const at = async (cursor: string | null) =>
    (await listQuery(source, { sort, limit: 1, cursor } as object).page(db)) as CursorPage<{
      id: number;
    }>;
  const forward = await walk(at, { way: "nextCursor" });
  const backward = await walk(at, { way: "prevCursor", from: forward.at(-1)?.prevCursor ?? null });
  const [there, back] = [forward.slice(0, -1), backward.toReversed()].map((pages) =>
    pages.flatMap(idsOf),
  );
  if (`${there}` !== `${back}`) throw new Error(`Forward gave ${there}, and backward ${back}.`);
  return forward.flatMap(idsOf);
}

export async function matchingIds(
  source: Source<AnyList, AnyTypes>,
  db: unknown,
  filter: object,
): Promise<number[]> {
  return idsOf({
    items: (await listQuery(source, { filter } as object).all(db)) as { id: number }[],
  });
}
