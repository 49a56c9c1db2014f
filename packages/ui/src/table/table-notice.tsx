import { narrowingKeys } from "@listwise/core/internal/request";
import type { ReactNode } from "react";
import { Icon, type IconName } from "../icon.js";
import { findRequired, type QueryResult } from "../result.js";
import type { Texts } from "../text/use-texts.js";
import { isUnreachable } from "./is-unreachable.js";
import type { TableContext } from "./table-context.js";

/** Whether the rows that were asked for wait for the network. */
export function isOffline({ query, isUpdating }: QueryResult): boolean {
  return query.isPaused && (!query.data || isUpdating);
}

export function isLoading(list: QueryResult): boolean {
  const isWaiting = (!list.query.data || list.isUpdating) && !isOffline(list);
  return (
    list.items.length === 0 && isWaiting && !list.query.isError && findRequired(list).length === 0
  );
}

/** Grey bars in the place of the first rows. */
export function TableSkeleton({ list, columns, selection, isCards }: TableContext): ReactNode {
  const cells = [
    ...(selection ? [{ id: "", align: undefined }] : []),
    ...(isCards ? columns.slice(0, 1) : columns),
  ];
  const rows = Array.from({ length: Math.min(list.input.limit, 10) }, (_, index) => index);
  return (
    <tbody className="lw-body" aria-hidden="true">
      {rows.map((row) => (
        <tr key={row}>
          {cells.map(({ id, align }) => (
            <td key={id} className="lw-cell" data-align={align}>
              <span className="lw-skeleton" />
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

interface TableNoticeProps {
  readonly list: QueryResult;
  readonly texts: Texts;
  /** Shown when the list has no rows at all. */
  readonly empty: ReactNode;
  /** Called before the notice's button, which has the focus, goes away. */
  onAct(): void;
}

/** Why there are no rows, or no fresh ones, and the way out. */
export function TableNotice({ list, texts, empty, onAct }: TableNoticeProps): ReactNode {
  const { messages } = texts;
  const { query, input, items } = list;
  const action = (label: string, act: () => void) => (
    <button
      type="button"
      className="lw-button"
      onClick={() => {
        onAct();
        act();
      }}
    >
      {label}
    </button>
  );

  if (query.isPaused)
    return (
      <Notice
        icon="alert"
        title={messages.offline}
        text={messages.offlineHint}
        isCompact={items.length > 0}
      />
    );
  if (query.isError && !query.isFetchNextPageError) {
    return (
      <Notice
        icon="alert"
        title={messages.failed}
        text={isUnreachable(query.error) ? messages.unreachable : query.error?.message}
        isCompact={items.length > 0}
      >
        {action(messages.retry, () => query.refetch())}
      </Notice>
    );
  }
  if (items.length > 0 || isLoading(list)) return null;
  const required = findRequired(list).map(texts.label);
  if (required.length > 0)
    return <Notice icon="filter" title={messages.required(messages.and(required))} />;
  if (!narrowingKeys.some((key) => input[key]) && Object.keys(input.filter).length === 0) {
    return empty ? (
      <div className="lw-notice">{empty}</div>
    ) : (
      <Notice icon="choice" title={messages.noRows} />
    );
  }
  return (
    <Notice icon="search" title={messages.noMatches} text={messages.noMatchesHint}>
      {action(messages.clearFilters, () =>
        list["~update"](() => ({
          filter: {},
          ...Object.fromEntries(narrowingKeys.map((key) => [key, undefined])),
        })),
      )}
    </Notice>
  );
}

interface NoticeProps {
  readonly icon: IconName;
  readonly title: string;
  readonly text?: string | undefined;
  readonly isCompact?: boolean;
  readonly children?: ReactNode;
}

function Notice({ icon, title, text, isCompact, children }: NoticeProps): ReactNode {
  return (
    <div
      className="lw-notice"
      role={icon === "alert" ? "alert" : undefined}
      data-compact={isCompact ? "" : undefined}
    >
      <Icon name={icon} />
      <strong className="lw-title">{title}</strong>
      {text && <span className="lw-muted">{text}</span>}
      {children}
    </div>
  );
}
