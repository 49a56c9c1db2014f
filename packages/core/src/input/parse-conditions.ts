import * as z from "zod";
import type { FieldNode } from "../contract/nodes.js";
import { type Operator, takesBoolean, takesList, takesNull } from "../contract/operators.js";
import { scalars } from "../contract/scalars.js";
import type { Operand, Scalar, ValidConditions } from "../contract/valid-filter.js";
import { isPlainObject, presentKeys } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { suggest } from "../data/suggest.js";
import { isRelativeDate, readPeriod } from "../time/relative-date.js";
import type { FilterContext } from "./filter-context.js";
import { countCondition, countValues } from "./filter-context.js";
import type { Path } from "./issues.js";
import { refuseOperator } from "./unknown-names.js";

/** The field being parsed, and its place in the input. */
interface FieldInput {
  readonly field: FieldNode;
  readonly path: Path;
  readonly context: FilterContext;
}

/** Parses what a filter says about one field: a bare value, or operators with their operands. */
export function parseConditions(raw: unknown, input: FieldInput): ValidConditions {
  const { field, path, context } = input;
  if (field.operators.length === 0) {
    countCondition(context);
    const reason = field.type === "other" ? ", because no operator fits its type" : "";
    context.issues.add(
      "operator_not_allowed",
      path,
      `"${field.path}" cannot be filtered${reason}.`,
    );
    return {};
  }
  const spelledOut = isPlainObject(raw);
  const given = spelledOut ? raw : { eq: raw };
  const parsed: ValidConditions = {};
  for (const name of presentKeys(given)) {
    countCondition(context);
    const at = spelledOut ? [...path, name] : path;
    const operator = field.operators.find((allowed) => allowed === name);
    if (!operator) {
      refuseOperator(name, field, at, context.issues);
      continue;
    }
    const operand = parseOperand(given[name], operator, { field, path: at, context });
    if (operand !== undefined) parsed[operator] = operand;
  }
  return normalize(parsed, field);
}

/** `subject` names the operator and its field, as in `"isNull" on "company"`. */
export function parseBoolean(
  raw: unknown,
  subject: string,
  { path, context }: { path: Path; context: Pick<FilterContext, "issues"> },
): boolean | undefined {
  if (typeof raw === "boolean") return raw;
  const message = `${subject} expects true or false, not ${quote(raw)}.`;
  return context.issues.add("invalid_value", path, message, raw);
}

/** Gives equal conditions one form, and so one URL and one cache key. */
function normalize(parsed: ValidConditions, field: FieldNode): ValidConditions {
  for (const operator of ["eq", "ne"] as const) {
    if (parsed[operator] !== null || "isNull" in parsed || !field.operators.includes("isNull")) {
      continue;
    }
    delete parsed[operator];
    parsed.isNull = operator === "eq";
  }
  const present = field.operators.filter((operator) => operator in parsed);
  return Object.fromEntries(present.map((operator) => [operator, parsed[operator]]));
}

function parseOperand(raw: unknown, operator: Operator, input: FieldInput): Operand | undefined {
  if (takesBoolean(operator)) return parseBoolean(raw, describe(operator, input), input);
  if (takesList(operator)) return parseList(raw, operator, input);
  if (operator !== "eq" && operator !== "ne") return parseScalar(raw, input);
  if (Array.isArray(raw)) {
    const ofList = operator === "eq" ? "in" : "nin";
    const cure = input.field.operators.includes(ofList)
      ? `Write { ${ofList}: […] }`
      : `The field does not allow "${ofList}"`;
    const message = `${describe(operator, input)} takes one value, not a list. ${cure}.`;
    return input.context.issues.add("invalid_value", input.path, message, raw);
  }
  return raw === null && input.field.nullable ? null : parseWholeValue(raw, input);
}

function describe(operator: Operator, { field }: FieldInput): string {
  return `"${operator}" on "${field.path}"`;
}

function parseList(raw: unknown, operator: Operator, input: FieldInput): Operand | undefined {
  const subject = describe(operator, input);
  const {
    issues,
    model: { limits },
  } = input.context;
  if (!Array.isArray(raw)) {
    return issues.add(
      "invalid_value",
      input.path,
      `${subject} expects a list, not ${quote(raw)}.`,
      raw,
    );
  }
  if (raw.length > limits.values) {
    const message = `${subject} takes at most ${limits.values} values, not ${raw.length}.`;
    return issues.add("too_complex", input.path, message);
  }
  countValues(input.context, raw.length);
  const hasNull = takesNull(operator, input.field) && raw.includes(null);
  const values: (Scalar | null)[] = Array.from(raw, (item, index) =>
    hasNull && item === null
      ? undefined
      : parseWholeValue(item, { ...input, path: [...input.path, index] }),
  ).filter((value) => value !== undefined);
  // Last and once, since a URL says only whether it is there.
  if (hasNull) values.push(null);
  // If every value was refused, drop the condition: an empty list would match nothing.
  return values.length > 0 || raw.length === 0 ? values : undefined;
}

/** Parses a value of `eq`, `ne` or a list. Only those are validated by the field's Zod refinements. */
function parseWholeValue(raw: unknown, input: FieldInput): Scalar | undefined {
  const { field, path, context } = input;
  const value = parseScalar(raw, input);
  const isWholeDay =
    field.type === "timestamp" && typeof value === "string" && !value.startsWith("now");
  if (field.array && (isWholeDay || (field.type === "day" && readPeriod(value)))) {
    const takes = isWholeDay ? "whole timestamps and not days" : "days and not periods";
    const message = `"${field.path}" is an array, so it takes ${takes}.`;
    return context.issues.add("invalid_value", path, message, raw);
  }
  if (value === undefined || isWholeDay || isRelativeDate(value, field.type)) return value;
  const result = z.safeParse(field.valueSchema, value);
  if (result.success) return result.data === value ? value : parseScalar(result.data, input);
  const reason = result.error.issues[0]?.message.replace(/\.$/, "");
  const message = `${quote(raw)} is not a valid "${field.path}": ${reason}.`;
  return context.issues.add("invalid_value", path, message, raw);
}

const relativeExamples: Record<string, string> = {
  day: "today-7d or today+1mo",
  timestamp: "today-7d or now-15min",
};

/** Checks only the value's type, which is enough for a range bound or a fragment of text. */
function parseScalar(given: unknown, { field, path, context }: FieldInput): Scalar | undefined {
  const raw = field.coerce ? field.coerce(given) : given;
  const {
    issues,
    model: { limits },
    timeZone,
  } = context;
  if (typeof raw === "string" && raw.length > limits.textLength) {
    const message = `Text for "${field.path}" can have at most ${limits.textLength} characters.`;
    return issues.add("too_complex", path, message, raw);
  }
  if (field.values && !field.values.some((it) => it === raw)) {
    const hint = suggest(typeof raw === "string" ? raw : "", field.values);
    return issues.add(
      "invalid_value",
      path,
      `"${field.path}" cannot be ${quote(raw)}. ${hint}`,
      raw,
    );
  }
  if (isRelativeDate(raw, field.type)) return raw;
  const scalar = scalars[field.type];
  const value = scalar.read(raw, timeZone);
  if (value !== undefined) return value;
  const relative = relativeExamples[field.type];
  const expects = scalar.expects + (relative ? ` (or relative, as ${relative})` : "");
  const message =
    field.type === "int" && Number.isInteger(raw)
      ? `"${field.path}" takes whole numbers up to ±${Number.MAX_SAFE_INTEGER}.`
      : `"${field.path}" expects ${expects}, not ${quote(raw)}.`;
  return issues.add("invalid_value", path, message, raw);
}
