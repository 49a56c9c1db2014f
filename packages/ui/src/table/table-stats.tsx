import { isNumberType } from "@listwise/core/internal/contract";
import { readPath } from "@listwise/core/internal/data";
import { useListSummary } from "@listwise/react";
import type { ReactNode } from "react";
import { RequestNote } from "../request-note.js";
import { countDecimals } from "../text/format-value.js";
import { Text } from "../text/text.js";
import type { Column, Stat } from "./columns.js";
import type { TableContext } from "./table-head.js";

function listStats({ field, stats }: Column): readonly Stat[] {
  if (!field?.stats) return [];
  return stats ?? (isNumberType(field.type) ? ["sum", "avg"] : ["min", "max"]);
}

/** The footer, with the stats of all matching rows under their columns. */
export function TableStats({ list, columns, selection, texts }: TableContext): ReactNode {
  const paths = columns.filter((column) => listStats(column).length > 0).map(({ id }) => id);
  const missing = paths.filter((path) => ![list.request.stats].flat().includes(path));
  const fetched = useListSummary(list, missing.length > 0 && { stats: missing });
  if (paths.length === 0) return null;

  function describe(column: Column, stat: Stat): string {
    const { id, field, format } = column;
    const found = missing.includes(id) ? fetched.stats : list.stats;
    const value = found?.[id]?.[stat];
    if (!found?.[id]) return fetched.status === "loading" || list.isCounting ? "…" : "–";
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

  return (
    <tfoot
      className="lw-foot"
      data-updating={
        list.isUpdating || list.isCounting || fetched.status !== "done" ? "" : undefined
      }
    >
      <tr>
        {selection && <td className="lw-cell" />}
        {columns.map((column) => (
          <td key={column.id} className="lw-cell" data-align={column.align}>
            {listStats(column).map((stat) => {
              const text = describe(column, stat);
              return (
                <div key={stat} className="lw-stat">
                  <span className="lw-whole">
                    <span className="lw-muted">{`${texts.messages.stats[stat]} `}</span>
                    <bdi>
                      <Text>{text}</Text>
                    </bdi>
                  </span>
                </div>
              );
            })}
          </td>
        ))}
      </tr>
      {(fetched.status === "failed" || (fetched.status === "offline" && !list.query.isPaused)) && (
        <tr>
          <td className="lw-cell" colSpan={columns.length + Number(!!selection)}>
            <RequestNote request={fetched} failure={texts.messages.statsFailed} />
          </td>
        </tr>
      )}
    </tfoot>
  );
}
