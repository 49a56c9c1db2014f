import type { Model } from "@listwise/core/internal/contract";
import {
  narrowingKeys,
  type PartKey,
  summaryKeys,
  writeAliasedSort,
} from "@listwise/core/internal/request";
import { facetsParameter } from "./facets-parameter.js";
import { groupsParameter } from "./groups-parameter.js";
import { parameter } from "./parameter.js";
import type { OpenApiParameter } from "./types.js";
import { textSchema } from "./value-schemas.js";

const partParameters: Record<PartKey, (model: Model) => OpenApiParameter> = {
  search: ({ limits }) =>
    parameter(
      "search",
      `Up to ${limits.searchWords} words and "quoted phrases", each of which must occur in some searched field.`,
      textSchema(limits.textLength),
    ),
  facets: facetsParameter,
  groups: groupsParameter,
  stats: ({ fields, limits }) =>
    parameter(
      "stats",
      "The fields whose minimum, maximum, sum and average to take over all matching rows.",
      {
        type: "array",
        items: { type: "string", enum: fields.flatMap(({ path, stats }) => (stats ? path : [])) },
        maxItems: limits.values,
      },
    ),
};

/** The parameters that are no condition: the usual ones, and those for rarer needs. */
export function listParameters(model: Model): {
  leading: OpenApiParameter[];
  trailing: OpenApiParameter[];
} {
  const { limit, limits, inputKeys } = model;
  const fields = model.fields.filter((field) => !field.untyped);
  const sortKeys = fields.flatMap(({ path, sortable }) => (sortable ? [path, `-${path}`] : []));
  const written = (keys: readonly string[]) => keys.map((key) => writeAliasedSort(key, model));
  const usual =
    model.defaultSort.length > 0 ? ` By default \`${written(model.defaultSort)}\`.` : "";
  const ranked = model.rank ? " A search without a sort returns the best matches first." : "";
  const isUsed = ({ name }: OpenApiParameter) =>
    inputKeys.includes(name) && (name !== "sort" || sortKeys.length > 0 || model.loose);

  const leading = [
    ...narrowingKeys.map((key) => partParameters[key](model)),
    parameter(
      "sort",
      `The fields to sort by, each at most once. A leading \`-\` means descending.${usual}${ranked}`,
      {
        type: "array",
        items: { type: "string", ...(!model.loose && { enum: written(sortKeys) }) },
        maxItems: limits.sortFields,
        uniqueItems: true,
      },
    ),
    parameter("limit", "The number of rows on a page.", {
      type: "integer",
      minimum: 1,
      maximum: limit.max,
      default: limit.default,
    }),
    // Neither has a default, or a tool that fills defaults in would send both.
    parameter(
      "page",
      `Counts from 1. A page starts at most ${limits.offset} rows in, so the maximum is for the default \`limit\`.`,
      { type: "integer", minimum: 1, maximum: Math.floor(limits.offset / limit.default) + 1 },
    ),
    parameter("offset", "The number of rows to skip, in place of `page`.", {
      type: "integer",
      minimum: 0,
      maximum: limits.offset,
    }),
    parameter(
      "cursor",
      "The `nextCursor` or `prevCursor` of a page with the same filter and sort.",
      { type: "string", maxLength: limits.cursorLength },
    ),
  ];
  const trailing = [
    parameter(
      "filter",
      'A filter as JSON, for what has no parameter: `{"OR":[{"a":1},{"b":{"gte":2}}]}`.' +
        (model.loose ? " Undeclared fields are also filtered as `path__operator=value`." : ""),
      { type: "string", contentMediaType: "application/json" },
    ),
    ...summaryKeys.map((key) => partParameters[key](model)),
    parameter(
      "exact",
      "Counts exactly. Otherwise a large count may be an estimate, which has a margin.",
      { type: "boolean" },
    ),
    parameter(
      "timeZone",
      `The zone of days, and of times without an offset, by its IANA name. By default \`${model.timeZone}\`.`,
      { type: "string" },
    ),
  ];
  return { leading: leading.filter(isUsed), trailing: trailing.filter(isUsed) };
}
