import type { FieldNode } from "@listwise/core/backend";
import { own, toJson } from "@listwise/core/internal/data";
import type { AnyGroup } from "@listwise/react/internal/ui";
import type { BadgeColor } from "../columns/columns.js";
import { listKnownValues } from "../filters/editor-kind.js";
import { describeGroups } from "../text/describe-group.js";
import type { Texts } from "../text/use-texts.js";

/** A bar's height. The value is null where a group has no stat. */
export interface Amount {
  readonly value: number | null;
  readonly text: string;
}

export interface Measure {
  readonly name: string;
  /** Whether the amounts of a group's parts add up to its own. */
  readonly addsUp: boolean;
  read(group: AnyGroup): Amount;
  /** For what is left of a group beside its parts. */
  readRest(value: number, group: AnyGroup): Amount;
  formatTick(value: number): string;
}

/** One colour of the chart. */
export interface Series {
  readonly key: string;
  readonly name: string;
  /** One of its parts. The remainder and an unsplit chart have none. */
  readonly part?: AnyGroup;
  readonly color: BadgeColor | number;
  /** One for each group. */
  readonly amounts: readonly Amount[];
}

export interface Chart {
  readonly groups: readonly AnyGroup[];
  readonly names: readonly string[];
  readonly totals: readonly Amount[];
  readonly series: readonly Series[];
  readonly isSplit: boolean;
  /** Otherwise a group's parts stand side by side. */
  readonly isStacked: boolean;
}

interface ChartOptions {
  readonly field: FieldNode;
  readonly split: FieldNode | undefined;
  readonly measure: Measure;
  /** Whether the split has more values than came back. */
  readonly hasRest: boolean;
  readonly colors: Readonly<Record<string, BadgeColor>> | undefined;
  readonly texts: Texts;
}

export function toChart(groups: readonly AnyGroup[], options: ChartOptions): Chart {
  const { field, split, measure, texts } = options;
  const totals = groups.map(measure.read);
  const names = describeGroups(groups, field, texts);
  const series = split ? listParts(groups, split, options) : [];
  if (!split || series.length === 0) {
    const whole = { key: "", name: measure.name, color: 0, amounts: totals };
    return { groups, names, totals, series: [whole], isSplit: false, isStacked: true };
  }
  // A row counts once for each of its values, so those parts overlap.
  const isStacked = measure.addsUp && !split.array && !split.within;
  const rests = groups.map((group, at) => {
    const shown = series.reduce((sum, { amounts }) => sum + (amounts[at]?.value ?? 0), 0);
    const hasRows = group.count > (group.split ?? []).reduce((sum, { count }) => sum + count, 0);
    return measure.readRest(hasRows ? (totals[at]?.value ?? 0) - shown : 0, group);
  });
  if (isStacked && options.hasRest && rests.some(({ value }) => value))
    series.push({ key: "", name: texts.messages.other, color: "gray", amounts: rests });
  return { groups, names, totals, series, isSplit: true, isStacked };
}

/** The values of an enum keep their order and their colours, whichever of them the filter leaves. */
function listParts(
  groups: readonly AnyGroup[],
  split: FieldNode,
  { measure, colors, texts }: ChartOptions,
): Series[] {
  const parts = groups[0]?.split ?? [];
  const names = describeGroups(parts, split, texts);
  const known = listKnownValues(split);
  const order =
    known && known.length < paletteSize ? [...known, null] : parts.map(({ value }) => value);
  const placeOf = ({ value }: AnyGroup) => order.indexOf(value);
  return parts
    .map((part, at) => ({
      key: toJson(part.value),
      name: names[at] ?? "",
      part,
      color: own(colors, `${part.value}`) ?? placeOf(part),
      amounts: groups.map((group) => measure.read(group.split?.[at] ?? { value: null, count: 0 })),
    }))
    .sort((a, b) => placeOf(a.part) - placeOf(b.part));
}

/** As in the style sheet. A split has at most as many values. */
const paletteSize = 10;

export function colorProps({ color }: Series): object {
  return typeof color === "number" ? { "data-series": color } : { "data-color": color };
}
