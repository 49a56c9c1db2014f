import { isNumberType } from "@listwise/core/internal/contract";
import { readPath } from "@listwise/core/internal/data";
import { useListSummary } from "@listwise/react";
import type { AnyGroup } from "@listwise/react/internal/ui";
import type { ReactNode } from "react";
import type { Column, Stat } from "../columns/columns.js";
import { RequestNote } from "../request-note.js";
import { countDecimals } from "../text/format-value.js";
import { Text } from "../text/text.js";
import { cellProps, countCells, selectCellProps, type TableContext } from "./table-context.js";

export function listStats({ field, stats }: Column): readonly Stat[] {
  if (!field?.stats) return [];
  return stats ?? (isNumberType(field.type) ? ["sum", "avg"] : ["min", "max"]);
}

/** The footer, with the stats of all matching rows under their columns. */
export function TableStats(context: TableContext): ReactNode {
  const { list, columns, selection, texts, isCards } = context;
  const paths = columns.filter((column) => listStats(column).length > 0).map(({ id }) => id);
  // In order, so that moving a column makes no new request.
  const missing = paths.filter((path) => ![list.request.stats].flat().includes(path)).sort();
  const fetched = useListSummary(list, missing.length > 0 && { stats: missing });
  if (paths.length === 0) return null;

  const stats = Object.fromEntries(
    paths.map((id) => [id, (missing.includes(id) ? fetched.stats : list.stats)?.[id]]),
  );
  const cells = (
    <StatCells
      {...context}
      stats={stats}
      isLoading={fetched.status === "loading" || list.isCounting}
      isInline={isCards}
    />
  );
  return (
    <tfoot
      className="lw-foot"
      data-updating={
        list.isUpdating || list.isCounting || fetched.status !== "done" ? "" : undefined
      }
    >
      <tr>
        {selection && <td {...selectCellProps(context)} />}
        {isCards ? <td className="lw-cell">{cells}</td> : cells}
      </tr>
      {(fetched.status === "failed" || (fetched.status === "offline" && !list.query.isPaused)) && (
        <tr>
          <td className="lw-cell" colSpan={countCells(context)}>
            <RequestNote request={fetched} failure={texts.messages.statsFailed} />
          </td>
        </tr>
      )}
    </tfoot>
  );
}

interface StatCellsProps extends TableContext {
  readonly stats: AnyGroup["stats"];
  readonly isLoading?: boolean;
  /** A line for each column that has stats, in place of a cell for every column. */
  readonly isInline?: boolean;
}

export function StatCells(props: StatCellsProps): ReactNode {
  return props.columns.map((column) => {
    const parts = listStats(column).map((stat) => (
      <div key={stat} className="lw-stat">
        <span className="lw-whole">
          <span className="lw-muted">{`${props.texts.messages.stats[stat]} `}</span>
          <bdi>
            <Text>{describeStat(column, stat, props)}</Text>
          </bdi>
        </span>
      </div>
    ));
    if (!props.isInline)
      return (
        <td key={column.id} {...cellProps(column)}>
          {parts}
        </td>
      );
    return (
      parts.length > 0 && (
        <div key={column.id} className="lw-stat-line">
          <span className="lw-option-label">{column.header}</span>
          {parts}
        </div>
      )
    );
  });
}

function describeStat(
  { id, field, format }: Column,
  stat: Stat,
  { stats, list, texts, isLoading }: StatCellsProps,
): string {
  const value = stats?.[id]?.[stat];
  if (!stats?.[id]) return isLoading ? "…" : "–";
  if (!field || value === undefined || value === null) return "–";
  if (format || !isNumberType(field.type)) return texts.value(value, field, format);
  // A sum of prices has lost its last zeros, so it gets as many decimals as the first row has.
  const first = readPath(list.items[0], id.split("."));
  const minimumFractionDigits = field.type === "decimal" ? countDecimals(first) : 0;
  const isSmall = stat === "avg" && Math.abs(Number(value)) < 1;
  const most = stat === "avg" ? (isSmall ? 4 : 2) : field.type === "number" ? 6 : 20;
  return texts.number(value, {
    minimumFractionDigits,
    maximumFractionDigits: Math.max(minimumFractionDigits, most),
  });
}
