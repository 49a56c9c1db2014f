import type { FieldNode } from "@listwise/core/backend";
import {
  findField,
  isDateType,
  type Model,
  type Operator,
  takesBoolean,
} from "@listwise/core/internal/contract";
import { own, type PlainObject } from "@listwise/core/internal/data";
import { findPreset } from "../filters/date-presets.js";
import { holdsForEvery, readFieldRules, toConditions } from "../filters/field-rules.js";
import { findSharedRelation } from "../filters/split-filter.js";
import { type FilterNode, isGroup, listConditions, type Rule } from "../groups/tree.js";
import type { Texts } from "./use-texts.js";

/** How many of a list's values a chip spells out. */
const mostValues = 3;

type TestName = "isNull" | "isNotNull" | "isEmpty" | "isNotEmpty";

/** An operator's name among the messages. The two tests have one for each operand. */
export function nameOperator({ operator, operand }: Omit<Rule, "path">): Operator | TestName {
  if (operator === "isNull") return operand ? operator : "isNotNull";
  return operator === "isEmpty" && !operand ? "isNotEmpty" : operator;
}

export function describeOperator(
  name: Operator | TestName,
  field: FieldNode | undefined,
  { messages }: Texts,
): string {
  return (
    (field && isDateType(field.type) && own<string>(messages.dateOperators, name)) ||
    messages.operators[name]
  );
}

/** What follows a field's label on its chip, as in "is Late" or "10 – 20". Empty if the filter has no such rule. */
export function describeField(
  field: FieldNode,
  { filter, model }: { filter: PlainObject; model: Model },
  texts: Texts,
): string {
  const { messages } = texts;
  const rules = readFieldRules(filter, field, model);
  const describe = (isForEvery: boolean) => {
    const own = rules.filter((rule) => holdsForEvery(rule, field) === isForEvery);
    return own.length > 0 ? describeConditions(toConditions(own), field, texts) : "";
  };
  let some = describe(false);
  const shared = some && findSharedRelation(field, filter, model);
  if (shared) some = messages.forSame(some, texts.label(shared));
  else if (rules.some(({ forSome }) => forSome))
    some = messages.forSome(some, texts.label(`${field.within}`));
  const parts = [describe(true), some].filter(Boolean);
  return parts.length > 0 ? messages.and(parts) : "";
}

function describeConditions(conditions: PlainObject, field: FieldNode, texts: Texts): string {
  const { gte, lte, ...others } = conditions;
  const preset = isDateType(field.type) && findPreset(conditions);
  const isRange = preset || (gte !== undefined && lte !== undefined);
  const rest = listConditions(isRange ? others : conditions);
  const parts = rest.map(([operator, operand]) =>
    describeTest({ operator, operand }, field, texts),
  );
  if (!isRange) return texts.messages.and(parts);
  const range = preset
    ? texts.messages[preset]
    : texts.messages.between(texts.operand(gte, field), texts.operand(lte, field));
  return texts.messages.and([range, ...parts]);
}

function describeTest(
  rule: Omit<Rule, "path">,
  field: FieldNode | undefined,
  texts: Texts,
): string {
  const { messages } = texts;
  const values = [rule.operand].flat();
  const single = values.length === 1 && own({ in: "eq", nin: "ne" } as const, rule.operator);
  const operator = describeOperator(single || nameOperator(rule), field, texts);
  if (!field || takesBoolean(rule.operator)) return operator;
  const shown = values.slice(0, mostValues).map((value) => texts.operand(value, field));
  const more =
    values.length > mostValues ? ` ${messages.more(texts.count(values.length - mostValues))}` : "";
  return `${operator} ${shown.join(", ") || messages.nothing}${more}`;
}

export function describeTree(node: FilterNode, model: Model, texts: Texts): string {
  const { messages } = texts;
  if (!isGroup(node))
    return `${texts.label(node.path)} ${describeTest(node, findField(node.path, model), texts)}`;
  const { match, related, children } = node;
  const parts = children.map((child) => {
    const text = describeTree(child, model, texts);
    return isCompound(child) && children.length > 1 ? `(${text})` : text;
  });
  const joined =
    match === "all"
      ? messages.and(parts) || messages.anything
      : messages.or(parts) || messages.nothing;
  const text = match === "none" ? messages.not(joined) : joined;
  if (!related) return text;
  const subject = messages.related(related.quantifier, texts.label(related.path));
  return match === "all" && parts.length === 0 ? subject : messages.where(subject, text);
}

/** Whether a node's words could run into those of its neighbours. */
function isCompound(node: FilterNode): boolean {
  if (!isGroup(node)) return false;
  const { related, match, children } = node;
  return !!related || (match !== "none" && (children.length > 1 || children.some(isCompound)));
}
