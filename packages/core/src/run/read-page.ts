import type { Row } from "../backend/source.js";
import type { CappedTotal } from "../contract/infer-page.js";
import { bindingOf } from "../cursor/binding.js";
import { type Seek, writeCursor } from "../cursor/cursor-text.js";
import { positionOf } from "../cursor/position.js";
import type { Plan } from "../query/plan-query.js";
import { goesBackward } from "../query/plan-seek.js";
import { type CursorPage, pageFacts } from "./page.js";
import type { Read, Reader } from "./reader.js";

type Total = { total: number } & Partial<CappedTotal>;

export async function readPage(reader: Reader, toItem: (row: Row) => unknown): Promise<object> {
  const { plan } = reader;
  const read = await reader.rows(plan.page);
  const total = await readTotal(reader, read);
  return {
    items: read.rows.map(toItem),
    ...(plan.model.pagination === "cursor" ? cursorsOf(plan, read) : placeOf(plan, read, total)),
    ...total,
    ...(plan.facets.length > 0 && { facets: await reader.facets() }),
  };
}

async function readTotal(reader: Reader, { rows, hasMore }: Read): Promise<Total | undefined> {
  const { total } = reader.plan.model;
  if (!total) return undefined;
  // The last page tells the total, if we know how far in it starts. An empty one may be past the end.
  const { start, offset } = reader.plan.page;
  const isLast = !start && !hasMore && (rows.length > 0 || offset === 0);
  const count = (limit?: number) => (isLast ? offset + rows.length : reader.count(limit));
  if (total === true) return { total: await count() };
  const counted = await count(total.upTo + 1);
  return { total: Math.min(counted, total.upTo), totalCapped: counted > total.upTo };
}

function placeOf({ page }: Plan, { hasMore }: Read, counted: Total | undefined): object {
  const { total, pages, ...facts } = pageFacts(counted?.total ?? 0, page);
  return { ...(counted && { total, pages }), ...facts, hasNext: hasMore };
}

const complements: Record<Seek, Seek> = { ">": "<=", ">=": "<", "<": ">=", "<=": ">" };

function cursorsOf(plan: Plan, { rows, hasMore }: Read): Omit<CursorPage<never>, "items"> {
  const { start } = plan.page;
  const binding = bindingOf(plan.input, plan.model);
  const from = (row: Row | undefined, seek: Seek) => {
    if (row) return writeCursor({ seek, binding, position: positionOf(row, plan.orderFields) });
    // The rows that were here are gone. The way back leads to all that this page's cursor left out.
    return start
      ? writeCursor({ seek: complements[start.seek], binding, position: start.position })
      : null;
  };
  const [hasPrevious, hasNext] = goesBackward(start) ? [hasMore, true] : [!!start, hasMore];
  return {
    nextCursor: hasNext ? from(rows.at(-1), ">") : null,
    prevCursor: hasPrevious ? from(rows[0], "<") : null,
  };
}
