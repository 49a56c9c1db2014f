import type { ReactNode } from "react";
import { Text } from "../text/text.js";
import type { Chart } from "./series.js";

interface ChartTableProps {
  readonly chart: Chart;
  readonly title: string;
  /** The names of the grouped field and of the measure. */
  readonly headers: readonly [string, string];
}

/** The chart's figures as text. */
export function ChartTable({
  chart: { names, totals, series, isSplit },
  title,
  headers,
}: ChartTableProps): ReactNode {
  const columns = [{ key: "all", name: headers[1], amounts: totals }, ...(isSplit ? series : [])];
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
    <div className="lw-chart-table" tabIndex={0}>
      <table aria-label={title}>
        <thead className="lw-head">
          <tr>
            <th scope="col">{headers[0]}</th>
            {columns.map(({ key, name }) => (
              <th key={key} scope="col">
                <Text>{name}</Text>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {names.map((name, at) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: labels may repeat.
            <tr key={at}>
              <th scope="row">
                <Text>{name}</Text>
              </th>
              {columns.map(({ key, amounts }) => (
                <td key={key}>
                  <Text>{`${amounts[at]?.text}`}</Text>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
