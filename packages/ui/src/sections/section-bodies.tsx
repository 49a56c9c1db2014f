import { getRowKey } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import { Icon } from "../icon.js";
import { RequestNote } from "../request-note.js";
import { getModel } from "../result.js";
import { countCells, type TableContext } from "../table/table-context.js";
import { TableSkeleton } from "../table/table-notice.js";
import { type RowContext, TableRow } from "../table/table-row.js";
import { listStats, StatCells } from "../table/table-stats.js";
import { describeGroups } from "../text/describe-group.js";
import { Text } from "../text/text.js";
import { useFocusReturn } from "../use-focus-return.js";
import type { Section, Sections } from "./use-sections.js";

interface SectionsProps extends RowContext {
  readonly sections: Sections;
}

/** A `tbody` for each group: its name, count and subtotals, and its rows while it is open. */
export function SectionBodies({ sections, ...context }: SectionsProps): ReactNode {
  const { list, texts } = context;
  const { all, status } = sections;
  const fullRow = (content: ReactNode) => (
    <tr>
      <td className="lw-cell" colSpan={countCells(context)}>
        {content}
      </td>
    </tr>
  );
  // If the list itself has failed or is offline, its notice says so.
  const hasNote =
    (status === "failed" && !list.query.isError) || (status === "offline" && !list.query.isPaused);
  if (!all && status === "loading") return <TableSkeleton {...context} />;
  const names = describeGroups(all?.map(({ group }) => group) ?? [], sections.field, texts);
  let index = 0;
  return (
    <>
      {all?.map((section, place) => {
        const { rows } = section;
        const isStale = list.isUpdating || status !== "done" || rows?.isUpdating;
        return (
          <tbody key={section.key} className="lw-body" data-updating={isStale ? "" : undefined}>
            <SectionHead {...context} section={section} name={names[place] ?? ""} />
            {rows?.items.map((item, at) => {
              const key = getRowKey(item, getModel(list)) ?? `${at}`;
              return (
                <TableRow
                  key={key}
                  {...context}
                  item={item}
                  rowKey={key}
                  index={index++}
                  isInSection
                />
              );
            })}
            {rows &&
              (rows.hasNext || rows.status !== "done") &&
              fullRow(<SectionEnd rows={rows} texts={texts} />)}
          </tbody>
        );
      })}
      {(hasNote || sections.isTruncated) && (
        <tbody className="lw-body">
          {fullRow(
            hasNote ? (
              <RequestNote request={sections} failure={texts.messages.failed} />
            ) : (
              <span className="lw-muted">{texts.messages.moreGroups}</span>
            ),
          )}
        </tbody>
      )}
    </>
  );
}

function SectionHead({
  section,
  name,
  ...context
}: TableContext & { section: Section; name: string }): ReactNode {
  const { columns, texts, isCards } = context;
  const { group, rows, toggle } = section;
  // The name takes the columns up to the first subtotal, but at least one.
  const first = columns.findIndex((it) => listStats(it).length > 0);
  const others = isCards || first < 0 ? [] : columns.slice(Math.max(first, 1));
  const own = columns.filter((it) => !others.includes(it));
  return (
    <tr className="lw-section">
      <th className="lw-cell" scope="rowgroup" colSpan={countCells(context) - others.length}>
        <button
          type="button"
          className="lw-section-name"
          title={name}
          aria-expanded={!!rows}
          aria-disabled={!toggle}
          onClick={toggle}
        >
          <Icon name="next" />
          <Text className="lw-option-label">{name}</Text>
          <Text className="lw-count">{` ${texts.shortCount(group)}`}</Text>
        </button>
        <StatCells {...context} columns={own} stats={group.stats} isInline />
      </th>
      <StatCells {...context} columns={others} stats={group.stats} />
    </tr>
  );
}

const findLastRow = (end: HTMLElement) =>
  [
    ...(end.closest("tbody")?.querySelectorAll<HTMLElement>(".lw-section-name, .lw-row-link") ??
      []),
  ].at(-1);

function SectionEnd({
  rows,
  texts: { messages },
}: { rows: NonNullable<Section["rows"]> } & Pick<TableContext, "texts">): ReactNode {
  const { status } = rows;
  const labels = {
    loading: messages.loading,
    offline: messages.offline,
    failed: messages.retry,
    done: messages.loadMore,
  };
  return (
    <span ref={useFocusReturn<HTMLSpanElement>(findLastRow)} className="lw-request-note">
      {status === "failed" && (
        <span className="lw-error" role="alert">
          {messages.failed}
        </span>
      )}
      <button
        type="button"
        className="lw-button"
        data-variant={status === "done" || status === "failed" ? "link" : "status"}
        onClick={rows.next}
      >
        <Text>{labels[status]}</Text>
      </button>
    </span>
  );
}
