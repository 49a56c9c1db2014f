import { findField, isDateType } from "@listwise/core/internal/contract";
import { writeTyped } from "@listwise/react/internal/ui";
import type { Rule } from "../groups/tree.js";
import { getModel, type StateResult } from "../result.js";

/** Whether a range plainly ends before it starts. Dates are compared by their days. */
export function isEmptyRange(list: StateResult, ends: readonly Rule[]): boolean {
  const model = getModel(list);
  const set = ends.filter(({ operand }) => operand !== undefined);
  const [low, high] = ["g", "l"].map((end) => set.find(({ operator }) => operator.startsWith(end)));
  const field = low && findField(low.path, model);
  if (!field || !high) return false;
  const timeZone = list.request.timeZone ?? model.timeZone;
  const toNumber = ({ operand }: Rule) =>
    isDateType(field.type) ? Date.parse(writeTyped(operand, field, { timeZone })) : Number(operand);
  const isOpen = low.operator === "gt" || high.operator === "lt";
  return toNumber(low) > toNumber(high) || (isOpen && low.operand === high.operand);
}
