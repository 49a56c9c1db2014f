import { getRowKey } from "@listwise/react/internal/ui";
import { useVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useEffect } from "react";
import { getModel, isInfinite } from "../result.js";
import type { TableContext } from "./table-head.js";
import { type RowOptions, TableRow } from "./table-row.js";

interface TableBodyProps extends TableContext, RowOptions<unknown> {
  readonly scroller: HTMLElement | null;
}

/** In pixels, as in the style sheet. Rows are measured once they show. */
const rowHeight = 41;

/** The next page is fetched when this few rows are left. */
const fewRows = 10;

/** A page's rows. Of an infinite list it renders those in view, and fetches more near the end. */
export function TableBody({ scroller, ...context }: TableBodyProps): ReactNode {
  const { list } = context;
  const { items, query, next } = list;
  const isVirtual = isInfinite(list);
  const virtualizer = useVirtualizer<HTMLElement, HTMLTableRowElement>({
    enabled: isVirtual,
    count: items.length,
    getScrollElement: () => scroller,
    estimateSize: () => rowHeight,
    overscan: 10,
    // What a server renders, and a browser before it has measured.
    initialRect: { width: 0, height: 800 },
    useFlushSync: false,
  });
  const inView = virtualizer.getVirtualItems();
  const [first, last] = [inView[0], inView.at(-1)];

  // After a failure, it is for the user to try again.
  const isReady = list.hasNext && !query.isFetching && !query.isError && !list.isUpdating;
  const wantsMore = isReady && !!last && last.index >= items.length - fewRows;
  // biome-ignore lint/correctness/useExhaustiveDependencies: a short page may leave it wanting more.
  useEffect(() => {
    if (wantsMore) next();
  }, [wantsMore, next, items.length]);

  const model = getModel(list);
  const indexes = isVirtual ? inView.map(({ index }) => index) : items.map((_, index) => index);
  return (
    <tbody className="lw-body" data-updating={list.isUpdating ? "" : undefined}>
      <Spacer height={first?.start ?? 0} />
      {indexes.map((index) => {
        const key = getRowKey(items[index], model) ?? `${index}`;
        const measure = isVirtual ? virtualizer.measureElement : undefined;
        return (
          <TableRow
            key={key}
            {...context}
            item={items[index]}
            rowKey={key}
            index={index}
            measure={measure}
          />
        );
      })}
      <Spacer height={last ? virtualizer.getTotalSize() - last.end : 0} />
    </tbody>
  );
}

/** Stands for the rows that are out of view. */
function Spacer({ height }: { height: number }): ReactNode {
  return height > 0 && <tr aria-hidden style={{ height }} />;
}
