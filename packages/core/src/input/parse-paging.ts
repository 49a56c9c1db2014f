import type { Model } from "../contract/model.js";
import type { PlainObject } from "../data/plain-object.js";
import { quote } from "../data/quote.js";
import type { Issues } from "./issues.js";

interface PageStart {
  page?: number;
  offset?: number;
}

export function parseLimit(raw: PlainObject, model: Model, issues: Issues): number {
  const limit = wholeNumber(raw, "limit", issues) ?? model.limit.default;
  if (limit <= model.limit.max) return limit;
  const message = `"limit" can be at most ${model.limit.max}, not ${limit}.`;
  issues.add("limit_too_large", ["limit"], message, limit);
  return model.limit.default;
}

export function parseOffset(
  raw: PlainObject & { limit: number },
  { limits }: Model,
  issues: Issues,
): PageStart {
  const page = wholeNumber(raw, "page", issues);
  const offset = wholeNumber(raw, "offset", issues);
  if (page !== undefined && offset !== undefined) {
    issues.add("invalid_paging", ["offset"], 'Give "page" or "offset", not both.', offset);
  }
  const start = page === undefined && offset ? { offset } : { page: page ?? 1 };
  if ((start.offset ?? (start.page - 1) * raw.limit) <= limits.offset) return start;
  const message = `A page can start at most ${limits.offset} rows in. Narrow the filter.`;
  issues.add("invalid_paging", [page ? "page" : "offset"], message, page ?? offset);
  return { page: 1 };
}

export function getOffset(paging: PageStart & { limit: number }): number {
  return paging.offset ?? ((paging.page ?? 1) - 1) * paging.limit;
}

function wholeNumber(raw: PlainObject, name: string, issues: Issues): number | undefined {
  const value = raw[name];
  const least = name === "offset" ? 0 : 1;
  if (value === undefined) return undefined;
  if (typeof value === "number" && Number.isInteger(value) && value >= least) return value;
  const message = `"${name}" expects a whole number from ${least}, not ${quote(value)}.`;
  return issues.add("invalid_paging", [name], message, value);
}
