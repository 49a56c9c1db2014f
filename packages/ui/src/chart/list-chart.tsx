"use client";

import { type AnyList, ListContractError } from "@listwise/core";
import type { FieldNode } from "@listwise/core/backend";
import { findField, type Model, type PathWith } from "@listwise/core/internal/contract";
import { own } from "@listwise/core/internal/data";
import { type ListResult, readResult } from "@listwise/react/internal/ui";
import { type ReactNode, useContext, useId, useState } from "react";
import type { BadgeColor, Stat } from "../columns/columns.js";
import { RequestNote } from "../request-note.js";
import { findRequired, getModel } from "../result.js";
import { canFindGroups, prefersBuckets } from "../sections/group-rules.js";
import { useGroups } from "../sections/use-groups.js";
import { ColumnFormats } from "../text/column-formats.js";
import type { ValueFormat } from "../text/format-value.js";
import { useIsHydrated } from "../text/settings.js";
import { Text } from "../text/text.js";
import { useTexts } from "../text/use-texts.js";
import { listAxisLabels } from "./axis-labels.js";
import { filterByGroups } from "./bar-filter.js";
import { ChartTable } from "./chart-table.js";
import { createMeasure, readMeasure } from "./measure.js";
import { Plot } from "./plot.js";
import { colorProps, toChart } from "./series.js";

type Unit = "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";

interface ChartOptions<TPath = string, TStatsPath extends string = string> {
  /** A field that has `group`. Dates and amounts give ranges, and other fields a bar for each value. */
  readonly path: TPath;
  /** The step of the ranges, as in `groups`. By default it fits the filter. */
  readonly every?: Unit | "auto" | number | `${number}` | undefined;
  /** A second field that has `group`, by which each bar is divided. */
  readonly split?: TPath | undefined;
  /** What a bar's height is. `"count"` by default. */
  readonly measure?: "count" | `${TStatsPath}.${Stat}` | undefined;
  /** The title. By default it names the measure and the field. */
  readonly label?: string | undefined;
  /** The colours of the split's values: `{ paid: "green", void: "red" }`. */
  readonly colors?: Readonly<Record<string, BadgeColor>> | undefined;
  /** For a stat. By default, that of its column. */
  readonly format?: Intl.NumberFormatOptions | undefined;
}

/**
 * Bars of the list's matching rows. Clicking one, or dragging over several, filters by them.
 *
 * @example
 * <ListChart list={list} path="paidAt" split="status" measure="amount.sum" />
 */
export function ListChart<TList extends AnyList>(
  props: { readonly list: ListResult<TList> } & NoInfer<
    ChartOptions<PathWith<TList["~fields"], "group">, PathWith<TList["~fields"], "stats">>
  >,
): ReactNode;
export function ListChart(props: { readonly list: ListResult<AnyList> } & ChartOptions): ReactNode {
  const list = readResult(props.list);
  const model = getModel(list);
  const texts = useTexts(list);
  const { messages } = texts;
  const { path, colors } = props;
  const field = findGroupField(path, model);
  const split = props.split === undefined ? undefined : findGroupField(props.split, model);
  const every = props.every ?? (prefersBuckets(field) ? "auto" : undefined);
  const isBucket = every !== undefined;
  const stat = readMeasure(props.measure ?? "count", model);
  const sort = stat && !isBucket ? `-${props.measure}` : undefined;
  const asked = { path, every, split: split?.path, stats: stat && [stat.path], sort };
  const summary = useGroups(list, asked);

  const formats = useContext(ColumnFormats);
  const format: ValueFormat | undefined = stat && (props.format ?? own(formats, stat.path));
  const measure = createMeasure(stat, format, texts);
  const all = useIsHydrated() && summary.status !== "failed" ? summary.groups : undefined;
  const hasRest = summary.isSplitTruncated;
  const chart = all?.length
    ? toChart(all, { field, split, measure, hasRest, colors, texts })
    : undefined;
  const title = props.label ?? messages.chartTitle(measure.name, texts.label(path));
  const titleId = useId();
  const [isTable, setTable] = useState(false);

  const isStale = summary.status !== "done";
  // The bars of the filter before would set a filter that the user cannot foresee.
  const choose = (from: number, to: number) =>
    isStale ||
    !all ||
    filterByGroups(list, field, { chosen: all.slice(from, to + 1), all, isBucket });
  const notes = [
    !stat && all?.some(({ margin }) => margin) && messages.estimated,
    chart && summary.isTruncated && messages.moreGroups,
  ];
  return (
    <figure
      {...texts.root("lw-chart")}
      aria-labelledby={titleId}
      aria-busy={summary.status === "loading"}
    >
      <div className="lw-chart-head">
        <Text id={titleId} className="lw-title">
          {title}
        </Text>
        {notes.map(
          (note) =>
            note && (
              <span key={note} className="lw-count">
                {note}
              </span>
            ),
        )}
        {chart && summary.status === "offline" && (
          <RequestNote request={summary} failure={messages.failed} />
        )}
        <div className="lw-legend">
          {chart?.isSplit &&
            chart.series.map((series) => {
              const { key, name, part } = series;
              const face = (
                <>
                  <span className="lw-swatch" {...colorProps(series)} />
                  <Text className="lw-option-label">{name}</Text>
                </>
              );
              if (!part || !split || !canFindGroups(split, false))
                return <span key={key}>{face}</span>;
              const onClick = () =>
                filterByGroups(list, split, { chosen: [part], all: [], isBucket: false });
              return (
                <button key={key} type="button" className="lw-legend-item" onClick={onClick}>
                  {face}
                </button>
              );
            })}
        </div>
        <button
          type="button"
          className="lw-button"
          data-variant="ghost"
          onClick={() => setTable(!isTable)}
        >
          <Text>{isTable ? messages.showChart : messages.showTable}</Text>
        </button>
      </div>
      <div className="lw-chart-body" data-updating={chart && isStale ? "" : undefined}>
        {chart && isTable && (
          <ChartTable chart={chart} title={title} headers={[texts.label(path), measure.name]} />
        )}
        {chart && !isTable && (
          <Plot
            {...{ chart, title, measure, isBucket, texts }}
            labels={listAxisLabels(chart, field, texts)}
            onChoose={canFindGroups(field, isBucket) ? choose : undefined}
          />
        )}
        {!chart && summary.status === "loading" && <span className="lw-skeleton" />}
        {!chart && <RequestNote request={summary} failure={messages.failed} />}
        {!chart && !isStale && all && findRequired(list).length === 0 && (
          <span className="lw-muted">{messages.noMatches}</span>
        )}
      </div>
    </figure>
  );
}

function findGroupField(path: string, model: Model): FieldNode {
  const field = findField(path, model);
  if (field?.group) return field;
  throw new ListContractError(`"${path}" cannot be charted. Give the field \`group: true\`.`);
}
