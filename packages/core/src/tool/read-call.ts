import type * as z from "zod";
import { ListInputError } from "../contract/input-error.js";
import { findNode, type Model } from "../contract/model.js";
import type { ContractNode } from "../contract/nodes.js";
import { takesBoolean, takesList } from "../contract/operators.js";
import { readText } from "../contract/read-text.js";
import { own, type PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import { Issues } from "../input/issues.js";
import { parseInput } from "../request/parse-input.js";
import type { ValidInput } from "../request/valid-input.js";
import { splitList } from "../url/comma-list.js";
import { stepsTo } from "../url/read-condition.js";
import { readOperator } from "../url/spellings.js";
import { type Condition, type ListToolCall, listFilterable, listOperators } from "./call-schema.js";

/** Rebuilds the input that a call stands for, and validates it like any other. */
export function readCall(call: unknown, shape: z.ZodType<ListToolCall>, model: Model): ValidInput {
  const issues = new Issues();
  const { data, error } = shape.safeParse(call ?? {});
  for (const { code, path, message } of error?.issues ?? []) {
    const at = path.filter((step) => typeof step !== "symbol");
    const text = at.length > 0 ? `${at.join(".")}: ${message.replace(/\.?$/, ".")}` : message;
    issues.add(code === "unrecognized_keys" ? "unknown_field" : "invalid_value", at, text);
  }
  if (!data) throw new ListInputError(issues.all);

  const filter: PlainObject = {};
  // One condition too many is enough for validation to refuse the filter.
  for (const condition of data.filter?.slice(0, model.limits.conditions + 1) ?? [])
    addCondition(filter, condition, { model, issues });
  const groups = data.groups?.map(withoutNulls);
  // A resolver may yet change the input, so `listQuery` checks what a cursor was made for.
  return parseInput(withoutNulls({ ...data, filter, groups }), model, { issues, anyCursor: true });
}

/** A model that must give every key may also say "nothing" with an empty text. */
function withoutNulls(values: object): PlainObject {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => (value ?? "") !== ""));
}

function addCondition(
  filter: PlainObject,
  { field, op, value }: Condition,
  { model, issues }: { model: Model; issues: Issues },
): undefined {
  const node = findNode(field, model);
  const allowed: readonly string[] = node ? listOperators(node) : [];
  if (!node || allowed.length === 0) {
    const known = listFilterable(model)
      .map(({ path }) => path)
      .concat(model.loose?.otherNames ?? []);
    // A hidden field gets the same answer as one that does not exist.
    const code = node && !node.hidden ? "operator_not_allowed" : "unknown_field";
    return issues.add(
      code,
      ["filter", field],
      `Cannot filter by ${quote(field)}. ${suggest(field, known)}`,
    );
  }
  const written = readOperator(op, node);
  const ofList = own({ eq: "in", ne: "nin" }, written);
  const meansList =
    ofList && allowed.includes(ofList) && (Array.isArray(value) || !allowed.includes(written));
  const operator = meansList ? ofList : written;
  const at = ["filter", field, operator];
  if (!allowed.includes(operator))
    return issues.add(
      "operator_not_allowed",
      at,
      `"${field}" does not allow ${quote(op)}. ${suggest(op, allowed)}`,
    );

  const operand = readOperand(value, operator, node);
  if (operand === undefined) {
    // To leave the condition out would answer another question.
    const cure = allowed.includes("isNull")
      ? 'For rows without one, use "isNull".'
      : "Give one, or leave the condition out.";
    return issues.add("invalid_value", at, `"${operator}" on "${field}" needs a value. ${cure}`);
  }
  setOperand(filter, [...stepsTo(node, model).map(({ name }) => name), operator], operand);
}

/** An operator that is there already must hold too, so this one goes into an AND about the same related row. */
function setOperand(filter: PlainObject, keys: readonly string[], operand: unknown): void {
  const descend = (from: PlainObject, names: readonly string[]): PlainObject =>
    names.reduce((parent, name) => {
      parent[name] = own(parent, name) ?? {};
      return Object(parent[name]);
    }, from);
  const [operator = ""] = keys.slice(-1);
  let conditions = descend(filter, keys.slice(0, -1));
  if (operator in conditions) {
    const start = keys.lastIndexOf("some") + 1;
    const [level, branch] = [descend(filter, keys.slice(0, start)), {}];
    level.AND = [level.AND ?? [], branch].flat();
    conditions = descend(branch, keys.slice(start, -1));
  }
  conditions[operator] = operand;
}

/** Undefined if there is none. What is not of the field's type is left for validation to refuse. */
function readOperand(value: Condition["value"], operator: string, node: ContractNode): unknown {
  if (node.kind !== "field" || takesBoolean(operator))
    return readText(`${value ?? true}`, { type: "boolean" });
  if (value === null || value === undefined) return undefined;
  const read = (it: unknown) => (it === null ? it : (readText(`${it}`, node) ?? it));
  if (!takesList(operator)) return Array.isArray(value) ? value : read(value);
  const items = typeof value === "string" ? (splitList(value) ?? [value]) : [value].flat();
  return items.length > 0 ? items.map(read) : undefined;
}
