import type { Row } from "../backend/source.js";
import { type Seek, writeCursor } from "../cursor/cursor-text.js";
import { readRowPosition } from "../cursor/position.js";
import { goesBackward } from "../query/plan-seek.js";
import { cursorFingerprint } from "../request/cursor-binding.js";
import { type CursorPage, pageFacts } from "../request/page.js";
import type { Plan } from "../request/plan-list.js";
import { readTogether, type Total } from "./read-together.js";
import type { Reader, RowWindow } from "./reader.js";

export async function readPage(reader: Reader, toItem: (row: Row) => unknown): Promise<object> {
  const { plan } = reader;
  // Cursors are made before the app's own code sees what they are made from: a custom filter is
  // given the input's values, and a mapper those of the rows.
  const binding =
    plan.model.pagination === "cursor"
      ? (plan.page.start?.binding ?? cursorFingerprint(plan.input, plan.model))
      : undefined;
  const { read, total, summaries } = await readTogether(reader);
  const place = binding ? writeCursors(plan, read, binding) : describePlace(plan, read, total);
  return { items: read.rows.map(toItem), ...place, ...total, ...summaries };
}

function describePlace(
  plan: Plan,
  { hasMore: hasNext }: RowWindow,
  counted: Total | undefined,
): object {
  const { total, pages, ...place } = pageFacts(counted?.total ?? 0, plan.page);
  return { ...(counted && { total, pages }), ...place, hasNext };
}

const complements: Record<Seek, Seek> = { ">": "<=", ">=": "<", "<": ">=", "<=": ">" };

function writeCursors(
  plan: Plan,
  { rows, hasMore }: RowWindow,
  binding: string,
): Omit<CursorPage<never>, "items"> {
  const { start } = plan.page;
  const { fields } = plan.order;
  const [first, last] = [rows[0], rows.at(-1)];
  // If the first and last rows differ in the first sorted field, no run of ties covers the page.
  const hasFewTies =
    fields[0] && first?.[fields[0].path]?.valueOf() !== last?.[fields[0].path]?.valueOf();
  const from = (row: Row | undefined, seek: Seek) => {
    if (row)
      return writeCursor({ seek, binding, position: readRowPosition(row, fields), hasFewTies });
    // The page is empty, so the cursor for going back selects every row that its own cursor excluded.
    return start
      ? writeCursor({ seek: complements[start.seek], binding, position: start.position })
      : null;
  };
  const [hasPrevious, hasNext] = goesBackward(start) ? [hasMore, true] : [!!start, hasMore];
  return {
    nextCursor: hasNext ? from(last, ">") : null,
    prevCursor: hasPrevious ? from(first, "<") : null,
  };
}
