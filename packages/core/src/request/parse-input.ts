import { findDefaultSort } from "../contract/full-order.js";
import { ListInputError, type ListIssue } from "../contract/input-error.js";
import type { Model } from "../contract/model.js";
import { modelFor } from "../contract/model.js";
import { isPlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import { checkRequired } from "../input/check-required.js";
import { Issues } from "../input/issues.js";
import { parseFilter } from "../input/parse-filter.js";
import { parseLimit, parseOffset } from "../input/parse-paging.js";
import { parseSort } from "../input/parse-sort.js";
import type { PartKey } from "../parts/input-parts.js";
import { inputParts, narrowingKeys, summaryKeys } from "../parts/input-parts.js";
import { canonicalTimeZone } from "../time/time-zone.js";
import { refuseUnknownKeys } from "./input-keys.js";
import { parseCursor } from "./parse-cursor.js";
import { knownTotal, type ValidInput, withRows } from "./valid-input.js";

/** The valid part of an input, and what is wrong with the rest. */
export interface CheckedInput {
  readonly input: ValidInput;
  readonly issues: readonly ListIssue[];
}

export interface CheckOptions {
  /** Issues from an earlier stage, such as reading the URL. */
  readonly issues?: Issues;
  /**
   * Takes a cursor of any sort and filter. For input that a resolver may yet change: its cursors
   * are bound to the changed input, which `listQuery` then checks.
   */
  readonly anyCursor?: boolean;
}

export function parseInput(raw: unknown, model: Model, options?: CheckOptions): ValidInput {
  return orThrow(checkInput(raw, model, options));
}

export function orThrow({ input, issues }: CheckedInput): ValidInput {
  if (issues.length > 0) throw new ListInputError(issues);
  return input;
}

export function checkInput(
  raw: unknown,
  contract: Model,
  { issues = new Issues(), anyCursor = false }: CheckOptions = {},
): CheckedInput {
  const model = modelFor(raw, contract);
  const given = isPlainObject(raw) ? raw : {};
  if (given !== raw && raw !== undefined) {
    issues.add("invalid_value", [], `The input must be an object, not ${quote(raw)}.`, raw);
  }
  refuseUnknownKeys(given, model, issues);
  const parseParts = (keys: readonly PartKey[]) =>
    Object.assign(
      {},
      ...keys
        .filter((key) => given[key] !== undefined && model.inputKeys.includes(key))
        .map((key) => inputParts[key].parse(given, model, issues)),
    );

  const timeZone = parseTimeZone(given.timeZone, issues) ?? model.timeZone;
  const context = { issues, model, timeZone, conditions: 0, values: 0 };
  const filter = parseFilter(given.filter, model.roots, context);
  checkRequired(filter, model, issues);
  const narrowing = parseParts(narrowingKeys);
  const asked = parseSort(given.sort, model, issues);
  const sort = asked.length > 0 ? asked : findDefaultSort(narrowing.search, model);
  const limit = parseLimit(given, model, issues);
  const input: ValidInput = { filter, ...narrowing, sort, limit };

  if (model.pagination === "offset") {
    Object.assign(input, parseOffset({ ...given, limit }, model, issues));
  } else {
    // Only a loose list's source knows its key, so without a source the fingerprint cannot be checked.
    const madeFor = anyCursor || model.loose?.isBound === false ? undefined : input;
    const cursor = parseCursor(given, { model, issues, madeFor });
    if (cursor) input.cursor = cursor;
  }

  Object.assign(input, parseParts(summaryKeys));
  if (model.estimate && parseExact(given.exact, issues)) input.exact = true;
  if (timeZone !== model.timeZone) input.timeZone = timeZone;
  // These are only hints, so a wrong one is dropped.
  const total = given[knownTotal];
  if (total === null || Number.isSafeInteger(total))
    input[knownTotal] = total === null ? null : Number(total);
  if (given[withRows] === false) input[withRows] = false;
  return { input, issues: issues.all };
}

function parseExact(raw: unknown, issues: Issues): boolean | undefined {
  if (raw === undefined || typeof raw === "boolean") return raw;
  return issues.add(
    "invalid_value",
    ["exact"],
    `"exact" expects true or false, not ${quote(raw)}.`,
    raw,
  );
}

function parseTimeZone(raw: unknown, issues: Issues): string | undefined {
  if (raw === undefined) return undefined;
  const timeZone = typeof raw === "string" && raw.length <= 64 && canonicalTimeZone(raw);
  if (timeZone) return timeZone;
  const message = `"timeZone" expects a name such as Europe/Paris, not ${quote(raw)}.`;
  return issues.add("invalid_value", ["timeZone"], message, raw);
}
