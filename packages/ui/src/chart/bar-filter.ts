import type { FieldNode } from "@listwise/core/backend";
import { isNegative } from "@listwise/core/internal/contract";
import { wallClockAt } from "@listwise/core/internal/data";
import type { AnyGroup } from "@listwise/react/internal/ui";
import { allows } from "../filters/editor-kind.js";
import { readFieldRules, withFieldRules } from "../filters/field-rules.js";
import type { Rule } from "../groups/tree.js";
import { getModel, getTimeZone, type StateResult } from "../result.js";
import { stepBack, toGroupRules } from "../sections/group-rules.js";
import { findUnit, toTime } from "../text/describe-group.js";

/** Narrows the list to the rows of `chosen`, which are neighbours among `all`. */
export function filterByGroups(
  list: StateResult,
  field: FieldNode,
  {
    chosen,
    all,
    isBucket,
  }: { chosen: readonly AnyGroup[]; all: readonly AnyGroup[]; isBucket: boolean },
): void {
  const model = getModel(list);
  const rules = toGroupRules(chosen, field, isBucket)?.map((rule) =>
    asDay(rule, field, getTimeZone(list)),
  );
  if (!rules) return;
  const buckets = isBucket ? all.filter(({ value }) => value !== null) : [];
  const has = (group: AnyGroup | undefined) => !!group && chosen.includes(group);
  const [hasFirst, hasLast] = [has(buckets[0]), has(buckets.at(-1))];
  list["~update"](({ filter }) => {
    // A bound of the filter may cut through the first or the last bucket, whose bar then has only those rows.
    const kept = readFieldRules(filter, field, model).filter(
      ({ operator }) =>
        isNegative(operator) ||
        (hasFirst && operator.startsWith("gt")) ||
        (hasLast && operator.startsWith("lt")) ||
        (isBucket && (operator === "in" || operator === "eq")),
    );
    const added = rules.filter(
      ({ operator }) => !kept.some((it) => it.operator.slice(0, 2) === operator.slice(0, 2)),
    );
    return { filter: withFieldRules(filter, [...kept, ...added], { field, model }) };
  });
}

/** A bound at midnight becomes a day, which the chip and its editor show as the user would have typed it. */
function asDay(rule: Rule, field: FieldNode, timeZone: string): Rule {
  const isEnd = rule.operator === "lt";
  if (!isEnd && rule.operator !== "gte") return rule;
  const time = toTime(rule.operand);
  const isMidnight = field.type === "timestamp" && findUnit([time], timeZone) !== "time";
  if (!isMidnight && field.type !== "day") return rule;
  const day = isMidnight
    ? new Date(wallClockAt(time, timeZone)).toISOString().slice(0, 10)
    : rule.operand;
  if (!isEnd || !allows(field, "lte")) return { ...rule, operand: day };
  return { ...rule, operator: "lte", operand: stepBack(day, { type: "day" }) };
}
