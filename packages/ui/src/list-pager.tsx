"use client";

import type { AnyList } from "@listwise/core";
import { isInfinite, readResult } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { Icon } from "./icon.js";
import { noForm } from "./no-form.js";
import { followPlainClick } from "./plain-click.js";
import { RequestNote } from "./request-note.js";
import { type FetchedList, findExactTotal, getModel, type QueryResult } from "./result.js";
import { changeLimit } from "./table/change-limit.js";
import { isLoading, isOffline } from "./table/table-notice.js";
import { Text } from "./text/text.js";
import { type Texts, useTexts } from "./text/use-texts.js";
import { useFocusReturn } from "./use-focus-return.js";

interface PagerProps {
  readonly list: QueryResult;
  readonly texts: Texts;
  /** Sections have pages of their own, so only the total is shown. */
  readonly isGrouped?: boolean | undefined;
  /** Called when the user chooses a page size. */
  readonly onLimit?: ((limit: number) => void) | undefined;
}

/** Shows the range of rows and the total, with controls for the page and its size. */
export function ListPager(props: { readonly list: FetchedList<AnyList, unknown> }): ReactNode {
  return <Pager list={readResult(props.list)} />;
}

export function Pager({ list, isGrouped, onLimit }: Omit<PagerProps, "texts">): ReactNode {
  const texts = useTexts(list);
  const Controls = isInfinite(list) ? LoadMore : PageControls;
  return (
    <div {...texts.root("lw-pager")}>
      <span
        className="lw-muted lw-status"
        role="status"
        tabIndex={-1}
        data-updating={list.isUpdating ? "" : undefined}
      >
        <Text>{describeShown({ list, texts, isGrouped })}</Text>
      </span>
      {!!list.totalMargin && !list.countError && <ExactButton list={list} texts={texts} />}
      {!!list.countError && (
        <RequestNote
          request={{ status: "failed", retry: () => void list.query.refetch() }}
          failure={texts.messages.countFailed}
        />
      )}
      {list.items.length > 0 && !isGrouped && (
        <Controls list={list} texts={texts} onLimit={onLimit} />
      )}
    </div>
  );
}

function describeShown({
  list,
  isGrouped,
  texts: { messages, count, number, ...texts },
}: PagerProps): string {
  if (isLoading(list)) return messages.loading;
  // The range and the total would be those of the rows before.
  if (isOffline(list)) return "";
  const total = texts.total(list);
  const length = isGrouped ? 0 : list.items.length;
  // The page's own offset, since the list's already follows the URL.
  const offset = list.query.data?.offset;
  if (length > 0 && isInfinite(list))
    return total
      ? messages.shown(number(length), total)
      : messages.total(count(length, list.hasNext));
  if (length > 0 && offset !== undefined)
    return messages.shown(`${number(offset + 1)}–${number(offset + length)}`, total);
  return total ? messages.total(total) : "";
}

function LoadMore({ list, texts: { messages } }: PagerProps): ReactNode {
  const { isFetchNextPageError, isFetchingNextPage } = list.query;
  const usual = isFetchNextPageError ? messages.retry : messages.loadMore;
  const label = isFetchingNextPage ? messages.loading : usual;
  return (
    <div className="lw-actions">
      {isFetchNextPageError && (
        <span className="lw-error" role="alert">
          {messages.failed}
        </span>
      )}
      {list.hasPrevious && <LoadButton label={messages.loadEarlier} onClick={list.previous} />}
      {list.hasNext && <LoadButton label={label} onClick={list.next} />}
    </div>
  );
}

function findStatus(button: HTMLElement): HTMLElement | null | undefined {
  return button.closest(".lw-pager")?.querySelector<HTMLElement>(".lw-status");
}

/** It stays while the exact count is on its way, and then hands the focus to the total. */
function ExactButton({ list, texts: { messages } }: PagerProps): ReactNode {
  const isCounting = !!list.input.exact;
  return (
    <button
      ref={useFocusReturn<HTMLButtonElement>(findStatus)}
      type="button"
      className="lw-button lw-exact"
      data-variant={isCounting ? "status" : "link"}
      aria-disabled={isCounting}
      onClick={list.countExactly}
    >
      <Text>{isCounting ? messages.counting : messages.countExactly}</Text>
    </button>
  );
}

function LoadButton({ label, onClick }: { label: string; onClick(): void }): ReactNode {
  return (
    <button
      ref={useFocusReturn<HTMLButtonElement>(findStatus)}
      type="button"
      className="lw-button"
      onClick={onClick}
    >
      {label}
    </button>
  );
}

const usualSizes = [10, 20, 50, 100];

function PageControls({ list, texts, onLimit }: PagerProps): ReactNode {
  const { messages, number } = texts;
  const { limit } = getModel(list);
  const sizes = new Set([
    ...usualSizes.filter((size) => size <= limit.max),
    limit.default,
    list.input.limit,
  ]);
  // Not `disabled`, which would drop the focus on reaching the last page.
  const step = (way: "previous" | "next", isThere: boolean) => (
    <button
      type="button"
      className="lw-button"
      aria-label={messages[`${way}Page`]}
      aria-disabled={!isThere}
      onClick={list[way]}
    >
      <Icon name={way} />
    </button>
  );
  return (
    <>
      <label className="lw-page-size">
        <span className="lw-muted lw-wide">{messages.pageSize}</span>
        <select
          className="lw-input"
          aria-label={messages.pageSize}
          value={list.input.limit}
          onChange={({ target }) => {
            changeLimit(list, Number(target.value));
            onLimit?.(Number(target.value));
          }}
          form={noForm}
        >
          {[...sizes]
            .sort((a, b) => a - b)
            .map((size) => (
              <option key={size} value={size} suppressHydrationWarning>
                {number(size)}
              </option>
            ))}
        </select>
      </label>
      {/* biome-ignore lint/a11y/useSemanticElements: two lists on a page would give two landmarks of one name. */}
      <div className="lw-pages" role="group" aria-label={messages.pagination}>
        {step("previous", list.hasPrevious)}
        <PageLinks list={list} texts={texts} />
        {step("next", list.hasNext)}
      </div>
    </>
  );
}

/** The first, the last and the nearest pages, as links that can be opened in a new tab. */
function PageLinks({ list, texts: { messages, number } }: PagerProps): ReactNode {
  const { page: current, input } = list;
  if (current === undefined) return null;
  const total = findExactTotal(list);
  const reachable = Math.floor(getModel(list).limits.offset / input.limit) + 1;
  const last = Math.min(
    total === undefined ? current + Number(list.hasNext) : Math.ceil(total / input.limit),
    reachable,
  );
  const pages = [...new Set([1, current - 1, current, current + 1, last])].filter(
    (page) => page >= 1 && page <= last,
  );
  return pages.flatMap((page, index) => [
    page - (pages[index - 1] ?? 0) > 1 && (
      <span key={`before ${page}`} className="lw-muted lw-wide" aria-hidden="true">
        …
      </span>
    ),
    <a
      key={page}
      className={page === current ? "lw-button" : "lw-button lw-wide"}
      data-variant="ghost"
      href={list.href({ page })}
      aria-label={messages.page(number(page))}
      aria-current={page === current ? "page" : undefined}
      onClick={followPlainClick(() => list.setPage(page))}
      suppressHydrationWarning
    >
      {number(page)}
    </a>,
  ]);
}
