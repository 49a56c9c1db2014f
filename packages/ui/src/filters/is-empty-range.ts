import { findField, isDateType } from "@listwise/core/internal/contract";
import { writeTyped } from "@listwise/react/internal/ui";
import type { Rule } from "../groups/tree.js";
import { getModel, getTimeZone, type StateResult } from "../result.js";
import { rangeEnds } from "./first-rules.js";

/** Whether a range plainly ends before it starts. Dates are compared by their days. */
export function isEmptyRange(list: StateResult, ends: readonly Rule[]): boolean {
  const set = ends.filter(({ operand }) => operand !== undefined);
  const [low, high] = rangeEnds.map((end) => set.find(({ operator }) => end.includes(operator)));
  const field = low && findField(low.path, getModel(list));
  if (!field || !high) return false;
  const calendar = { timeZone: getTimeZone(list), weekStart: getModel(list).weekStart };
  const toNumber = ({ operator, operand }: Rule) =>
    isDateType(field.type)
      ? Date.parse(writeTyped(operand, field, { ...calendar, operator }))
      : Number(operand);
  const isOpen = low.operator === "gt" || high.operator === "lt";
  return toNumber(low) > toNumber(high) || (isOpen && low.operand === high.operand);
}
