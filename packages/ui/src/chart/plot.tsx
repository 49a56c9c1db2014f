import { extent, nice, ticks } from "d3-array";
import { type ReactNode, useId, useState } from "react";
import { Text } from "../text/text.js";
import type { Texts } from "../text/use-texts.js";
import { useBeforePaint } from "../use-before-paint.js";
import { watchSize } from "../watch-size.js";
import type { AxisLabel } from "./axis-labels.js";
import { type Chart, colorProps, type Measure } from "./series.js";
import { useBarChoice } from "./use-bar-choice.js";

interface PlotProps {
  readonly chart: Chart;
  readonly title: string;
  readonly measure: Measure;
  readonly labels: readonly AxisLabel[];
  readonly isBucket: boolean;
  readonly texts: Texts;
  /** Undefined if the contract allows no filter for the bars. */
  readonly onChoose: ((from: number, to: number) => void) | undefined;
}

/** In pixels. */
const widestBar = 56;
const characterWidth = 7;

/** A share of the height. Without it, rounding leaves a gap between some stacked parts. */
const overlap = 0.0002;

const percent = (share: number) => `${share * 100}%`;

/** The axes, the bars and the tooltip. It has styles of its own, and so is never rendered on a server. */
export function Plot({
  chart,
  title,
  measure,
  labels,
  isBucket,
  texts,
  onChoose,
}: PlotProps): ReactNode {
  const id = useId();
  const { length } = chart.groups;
  const [area, setArea] = useState<HTMLElement | null>(null);
  const band = useWidth(area) / length;
  const { active, has, props } = useBarChoice(length, (from, to) => onChoose?.(from, to));

  const spans = chart.groups.map((_, at) => stack(chart, at));
  const ends = spans.flat(2);
  const [least = 0, most = 0] = extent([0, ...ends]);
  const isWhole = ends.every(Number.isInteger);
  const [bottom, top] = nice(least, most === least ? 1 : most, 3);
  const marks = ticks(bottom, top, 3).filter((it) => !isWhole || Number.isInteger(it));
  const toY = (value: number) => (top - value) / (top - bottom);

  const lanes = chart.isStacked ? 1 : chart.series.length;
  // A bucket's label stands at its start, so its bar must reach there.
  const width = band < 4 ? 1 : isBucket ? 0.85 : Math.min(0.8, (widestBar * lanes) / band);

  return (
    <div className="lw-plot" dir="ltr">
      <div className="lw-axis-y" aria-hidden="true">
        {marks.map((value) => (
          <div key={value} style={{ top: percent(toY(value)) }}>
            <Text>{measure.formatTick(value)}</Text>
          </div>
        ))}
      </div>
      <div ref={setArea} className="lw-plot-area">
        {marks.map((value) => (
          <div
            key={value}
            className="lw-grid-line"
            data-zero={value ? undefined : ""}
            style={{ top: percent(toY(value)) }}
          />
        ))}
        <svg
          className="lw-bars"
          viewBox={`0 0 ${length} 1`}
          preserveAspectRatio="none"
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: its bars are the options.
          role="listbox"
          tabIndex={0}
          aria-label={title}
          aria-orientation="horizontal"
          aria-multiselectable
          aria-describedby={onChoose && `${id}hint`}
          aria-activedescendant={active === undefined ? undefined : `${id}${active}`}
          data-target={onChoose ? "" : undefined}
          {...props}
        >
          {spans.map((parts, at) => (
            <g
              // biome-ignore lint/suspicious/noArrayIndexKey: a bar is its place.
              key={at}
              id={`${id}${at}`}
              role="option"
              aria-selected={has(at)}
              aria-label={describeBar(chart, at, texts)}
            >
              <rect className="lw-band" x={at} width={1} height={1} />
              {chart.series.map((series, index) => {
                const [from = 0, to = 0] = parts[index] ?? [];
                const x = at + (1 - width) / 2 + ((index % lanes) * width) / lanes;
                return (
                  from !== to && (
                    <rect
                      key={series.key}
                      className="lw-bar"
                      {...colorProps(series)}
                      x={x}
                      width={width / lanes}
                      y={toY(to)}
                      height={toY(from) - toY(to) + overlap}
                    />
                  )
                );
              })}
            </g>
          ))}
        </svg>
        {active !== undefined && <Tooltip chart={chart} at={active} texts={texts} />}
      </div>
      <AxisX {...{ labels, length, band, isBucket }} />
      <span id={`${id}hint`} hidden>
        {texts.messages.chartHint}
      </span>
    </div>
  );
}

/** `band` is each bar's share of the width, in pixels. */
function AxisX({
  labels,
  length,
  band,
  isBucket,
}: Pick<PlotProps, "labels" | "isBucket"> & { length: number; band: number }): ReactNode {
  // A value's label may be cut short, and a date or a number may not.
  const room = (isBucket ? Math.max(...labels.map(({ text }) => text.length)) : 4) * characterWidth;
  const step = Math.ceil((room + 16) / (band || room));
  const shown: AxisLabel[] = [];
  for (const label of labels) {
    const before = shown.at(-1);
    const fits = !isBucket || (length - label.at) * band >= room;
    if (!before || (fits && label.at >= before.at + step)) shown.push(label);
  }
  return (
    <div className="lw-axis-x" aria-hidden="true" data-buckets={isBucket ? "" : undefined}>
      {shown.map(({ at, text }) => {
        const left = isBucket ? at : Math.max(0, at + (1 - step) / 2);
        return (
          <div
            key={at}
            dir="auto"
            style={{
              left: percent(left / length),
              width: percent(Math.min(step, length - left) / length),
            }}
          >
            <Text>{text}</Text>
          </div>
        );
      })}
    </div>
  );
}

/** Where each series starts and ends in a bar. Negative amounts are stacked downwards. */
function stack({ series, isStacked }: Chart, at: number): [number, number][] {
  let [below, above] = [0, 0];
  return series.map(({ amounts }) => {
    const value = amounts[at]?.value ?? 0;
    if (!isStacked) [below, above] = [0, 0];
    if (value < 0) below += value;
    else above += value;
    return value < 0 ? [below, below - value] : [above - value, above];
  });
}

function describeBar(
  { names, totals, series, isSplit }: Chart,
  at: number,
  { messages }: Texts,
): string {
  const parts = isSplit ? series.filter(({ amounts }) => amounts[at]?.value) : [];
  const lines = [
    [names[at], totals[at]] as const,
    ...parts.map(({ name, amounts }) => [name, amounts[at]] as const),
  ];
  return lines.map(([name, amount]) => messages.where(`${name}`, `${amount?.text}`)).join("; ");
}

/** Beside the bar, on the side that has more room. */
function Tooltip({ chart, at, texts }: { chart: Chart; at: number; texts: Texts }): ReactNode {
  const { names, totals, series, isSplit } = chart;
  const { length } = names;
  const side = at < length / 2 ? "left" : "right";
  const before = side === "left" ? at + 1 : length - at;
  return (
    <div
      className="lw-tooltip"
      aria-hidden="true"
      dir={texts.root("").dir}
      style={{ [side]: percent(Math.min(before / length, 0.55)) }}
    >
      <div>
        <Text className="lw-title">{`${names[at]}`}</Text>
        {isSplit && <Text className="lw-title">{`${totals[at]?.text}`}</Text>}
      </div>
      {series.map((it) => (
        <div key={it.key}>
          <span className="lw-swatch" {...colorProps(it)} />
          <Text className="lw-option-label">{it.name}</Text>
          <Text>{`${it.amounts[at]?.text}`}</Text>
        </div>
      ))}
    </div>
  );
}

function useWidth(element: HTMLElement | null): number {
  const [width, setWidth] = useState(0);
  useBeforePaint(() => {
    if (!element) return;
    const measure = () => setWidth(element.offsetWidth);
    measure();
    return watchSize([element], measure);
  }, [element]);
  return width;
}
