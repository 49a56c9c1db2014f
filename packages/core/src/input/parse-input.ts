import type { Model } from "../contract/model.js";
import { canonicalTimeZone } from "../time/time-zone.js";
import { FilterContext } from "./filter-context.js";
import { ListInputError, type ListIssue } from "./input-error.js";
import { Issues, quote } from "./issues.js";
import { parseFilter } from "./parse-filter.js";
import { parsePaging } from "./parse-paging.js";
import { parseSort } from "./parse-sort.js";
import { isPlainObject, type PlainObject, presentKeys } from "./plain-object.js";
import { suggest } from "./suggest.js";
import type { ValidInput } from "./valid-input.js";

export const inputKeys: readonly string[] = [
  "filter",
  "sort",
  "limit",
  "page",
  "offset",
  "timeZone",
];

/**
 * Holds the keys of an input that belong to someone else, such as a procedure's own `orgId`.
 * A symbol survives `{ ...input }` on the server, and no client can send one.
 */
export const foreignKeys: unique symbol = Symbol.for("listwise.foreignKeys");

/** The valid part of an input, and what is wrong with the rest. */
export interface CheckedInput {
  readonly input: ValidInput;
  readonly issues: readonly ListIssue[];
}

export function parseInput(raw: unknown, model: Model): ValidInput {
  return orThrow(checkInput(raw, model));
}

export function orThrow({ input, issues }: CheckedInput): ValidInput {
  if (issues.length > 0) throw new ListInputError(issues);
  return input;
}

export function checkInput(
  raw: unknown,
  model: Model,
  issues: Issues = new Issues(),
): CheckedInput {
  const given = isPlainObject(raw) ? raw : {};
  if (given !== raw && raw !== undefined) {
    issues.add("invalid_value", [], `The input must be an object, not ${quote(raw)}.`, raw);
  }
  refuseUnknownKeys(given, issues);
  const timeZone = parseTimeZone(given.timeZone, issues) ?? model.timeZone;
  const context = new FilterContext(issues, model.limits, timeZone);
  const input: ValidInput = {
    filter: parseFilter(given.filter, model.roots, context),
    sort: parseSort(given.sort, model, issues),
    ...parsePaging(given, model, issues),
    ...(timeZone !== model.timeZone && { timeZone }),
  };
  return { input, issues: issues.all };
}

function refuseUnknownKeys(
  given: PlainObject & { [foreignKeys]?: string[] },
  issues: Issues,
): void {
  for (const key of presentKeys(given)) {
    if (issues.full) return;
    if (inputKeys.includes(key) || given[foreignKeys]?.includes(key)) continue;
    if (key === "cursor" || key === "direction") {
      issues.add("invalid_paging", [key], `This list takes "page" or "offset", not "${key}".`);
    } else {
      issues.add("unknown_field", [key], `Unknown input ${quote(key)}. ${suggest(key, inputKeys)}`);
    }
  }
}

function parseTimeZone(raw: unknown, issues: Issues): string | undefined {
  if (raw === undefined) return undefined;
  const timeZone = typeof raw === "string" && raw.length <= 64 && canonicalTimeZone(raw);
  if (timeZone) return timeZone;
  const message = `"timeZone" expects a name such as Europe/Paris, not ${quote(raw)}.`;
  return issues.add("invalid_value", ["timeZone"], message, raw);
}
