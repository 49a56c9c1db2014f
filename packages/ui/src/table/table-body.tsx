import { getRowKey, isInfinite } from "@listwise/react/internal/ui";
import { useVirtualizer, type Virtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useEffect } from "react";
import { getModel } from "../result.js";
import { watchSize } from "../watch-size.js";
import { guessRowHeight } from "./place.js";
import { type RowContext, TableRow } from "./table-row.js";

interface TableBodyProps extends RowContext {
  readonly scroller: HTMLElement | null;
}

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
    estimateSize: () => guessRowHeight(context.isCards),
    overscan: 10,
    // A scroller of unlimited height moves with the page, so only its part in the window counts.
    observeElementRect: (instance, report) =>
      watch(instance, ({ offsetWidth, offsetHeight }) =>
        report({ width: offsetWidth, height: Math.min(offsetHeight, innerHeight) }),
      ),
    observeElementOffset: (instance, report) =>
      watch(instance, (it) =>
        report(it.scrollTop + Math.max(0, -it.getBoundingClientRect().top), false),
      ),
    scrollToFn() {},
    // What a server renders, and a browser before it has measured.
    initialRect: { width: 0, height: 800 },
    useFlushSync: false,
  });
  const inView = virtualizer.getVirtualItems();
  const [first, last] = [inView[0], inView.at(-1)];

  // After a failure, it is for the user to try again.
  const isReady =
    list.hasNext && !query.isFetching && !query.isPaused && !query.isError && !list.isUpdating;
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

/** Stands for the rows that are out of view. Unlike a style, the attribute passes a strict CSP. */
function Spacer({ height }: { height: number }): ReactNode {
  return height > 0 && <tr aria-hidden {...{ height }} />;
}

/** Calls back now, and whenever the scroller or anything around it scrolls or is resized. */
function watch(
  { scrollElement: scroller }: Virtualizer<HTMLElement, HTMLTableRowElement>,
  onChange: (scroller: HTMLElement) => void,
): (() => void) | undefined {
  if (!scroller) return undefined;
  const call = () => onChange(scroller);
  const stop = watchSize([scroller], call);
  addEventListener("scroll", call, { capture: true, passive: true });
  call();
  return () => {
    stop();
    removeEventListener("scroll", call, true);
  };
}
