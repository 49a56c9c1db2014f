import type { Model } from "../contract/model.js";
import { type Issues, quote } from "./issues.js";
import type { PlainObject } from "./plain-object.js";
import type { ValidInput } from "./valid-input.js";

type Paging = Pick<ValidInput, "limit" | "page" | "offset">;

export function parsePaging(raw: PlainObject, model: Model, issues: Issues): Paging {
  const wholeNumber = (name: string, least: number): number | undefined => {
    const value = raw[name];
    if (value === undefined) return undefined;
    if (typeof value === "number" && Number.isInteger(value) && value >= least) return value;
    const message = `"${name}" expects a whole number from ${least}, not ${quote(value)}.`;
    return issues.add("invalid_paging", [name], message, value);
  };

  let limit = wholeNumber("limit", 1) ?? model.limit.default;
  if (limit > model.limit.max) {
    const message = `"limit" can be at most ${model.limit.max}, not ${limit}.`;
    issues.add("limit_too_large", ["limit"], message, limit);
    limit = model.limit.default;
  }

  const page = wholeNumber("page", 1);
  const offset = wholeNumber("offset", 0);
  if (page !== undefined && offset !== undefined) {
    issues.add("invalid_paging", ["offset"], 'Give "page" or "offset", not both.', offset);
  }

  const paging = page === undefined && offset ? { limit, offset } : { limit, page: page ?? 1 };
  if (offsetOf(paging) <= model.limits.offset) return paging;
  const message = `A page can start at most ${model.limits.offset} rows in. Narrow the filter.`;
  issues.add("invalid_paging", [page ? "page" : "offset"], message, page ?? offset);
  return { limit, page: 1 };
}

export function offsetOf({ limit, page = 1, offset }: Paging): number {
  return offset ?? (page - 1) * limit;
}
