import { ListContractError } from "@listwise/core";
import { findField, isNumberType, type Model } from "@listwise/core/internal/contract";
import type { Stat } from "../columns/columns.js";
import { formatEstimate } from "../text/format-estimate.js";
import type { ValueFormat } from "../text/format-value.js";
import type { Texts } from "../text/use-texts.js";
import type { Amount, Measure } from "./series.js";

const stats: readonly Stat[] = ["sum", "avg", "min", "max"];

/** "amount.sum" as its field's path and its stat. Undefined for "count". */
export function readMeasure(
  measure: string,
  model: Model,
): { path: string; stat: Stat } | undefined {
  if (measure === "count") return undefined;
  const stat = stats.find((it) => measure.endsWith(`.${it}`));
  const field = findField(measure.slice(0, -4), model);
  if (stat && field?.stats && isNumberType(field.type)) return { path: field.path, stat };
  throw new ListContractError(
    `"${measure}" cannot be a chart's measure. Use "count", or a stat of a number that has \`stats: true\`, such as "amount.sum".`,
  );
}

export function createMeasure(
  of: ReturnType<typeof readMeasure>,
  format: ValueFormat | undefined,
  { messages, number, locale, label }: Texts,
): Measure {
  const short = {
    notation: "compact",
    minimumFractionDigits: 0,
    maximumSignificantDigits: 4,
  } as const;
  const formatTick = (value: number) => number(value, { ...format, ...short });
  if (!of) {
    const toAmount = (value: number, margin: number | undefined): Amount => ({
      value,
      text:
        margin && value
          ? messages.about(formatEstimate({ value, margin }, locale, "long"))
          : number(value),
    });
    return {
      name: messages.count,
      addsUp: true,
      read: ({ count, margin }) => toAmount(count, margin),
      readRest: (value, { margin }) => toAmount(value, margin),
      formatTick,
    };
  }
  const toAmount = (value: unknown): Amount => {
    if (value === null || value === undefined) return { value: null, text: "–" };
    const maximumFractionDigits = Math.abs(Number(value)) < 1 ? 4 : 2;
    return { value: Number(value), text: number(value, format ?? { maximumFractionDigits }) };
  };
  return {
    name: `${label(of.path)} (${messages.stats[of.stat]})`,
    addsUp: of.stat === "sum",
    read: (group) => toAmount(group.stats?.[of.path]?.[of.stat]),
    readRest: toAmount,
    formatTick,
  };
}
