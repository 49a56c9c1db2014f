import type { Model } from "../contract/model.js";
import type { JsonSchema } from "./as-sent.js";
import { textSchema } from "./value-schemas.js";

type SimpleKey =
  "search" | "sort" | "limit" | "page" | "offset" | "cursor" | "stats" | "exact" | "timeZone";

export function listSortKeys({ fields }: Model): string[] {
  return fields.flatMap(({ path, sortable, untyped }) =>
    sortable && !untyped ? [path, `-${path}`] : [],
  );
}

/** The keys of an input that have the same schema in JSON and in a URL. There, `writeSort` gives a key its alias. */
export function describeKeys(
  model: Model,
  writeSort: (key: string) => string = (key) => key,
): Record<SimpleKey, JsonSchema & { description: string }> {
  const { fields, limit, limits, defaultSort } = model;
  const sortKeys = listSortKeys(model).map(writeSort);
  const usual = defaultSort.length > 0 ? ` By default \`${defaultSort.map(writeSort)}\`.` : "";
  const ranked = model.rank ? " A search without a sort returns the best matches first." : "";
  return {
    search: {
      description: `Up to ${limits.searchWords} words and "quoted phrases", each of which must occur in some searched field.`,
      ...textSchema(limits.textLength),
    },
    sort: {
      description: `The fields to sort by, each at most once. A leading \`-\` means descending.${usual}${ranked}`,
      type: "array",
      items: { type: "string", ...(!model.loose && sortKeys.length > 0 && { enum: sortKeys }) },
      maxItems: model.loose || sortKeys.length > 0 ? limits.sortFields : 0,
      uniqueItems: true,
    },
    limit: {
      description: "The number of rows on a page.",
      type: "integer",
      minimum: 1,
      maximum: limit.max,
      default: limit.default,
    },
    // Neither has a default, or a tool that fills defaults in would send both.
    page: {
      description: `Counts from 1. A page starts at most ${limits.offset} rows in.`,
      type: "integer",
      minimum: 1,
    },
    offset: {
      description: "The number of rows to skip, in place of `page`.",
      type: "integer",
      minimum: 0,
      maximum: limits.offset,
    },
    cursor: {
      description: "The `nextCursor` or `prevCursor` of a page with the same filter and sort.",
      type: "string",
      maxLength: limits.cursorLength,
    },
    stats: {
      description:
        "The fields whose minimum, maximum, sum and average to take over all matching rows.",
      type: "array",
      items: { type: "string", enum: fields.flatMap(({ path, stats }) => (stats ? path : [])) },
      maxItems: limits.values,
    },
    exact: {
      description:
        "Counts exactly. Otherwise a large count may be an estimate, which has a margin.",
      type: "boolean",
    },
    timeZone: {
      description: `The zone of days, and of times without an offset, by its IANA name. By default \`${model.timeZone}\`.`,
      type: "string",
    },
  };
}
