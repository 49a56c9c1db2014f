import type { Model } from "@listwise/core/internal/contract";
import {
  describeKeys,
  narrowingKeys,
  type PartKey,
  summaryKeys,
  writeAliasedSort,
} from "@listwise/core/internal/request";
import { facetsParameter } from "./facets-parameter.js";
import { groupsParameter } from "./groups-parameter.js";
import { parameter } from "./parameter.js";
import type { OpenApiParameter } from "./types.js";

/** The parameters that are no condition: the usual ones, and those for rarer needs. */
export function listParameters(model: Model): {
  leading: OpenApiParameter[];
  trailing: OpenApiParameter[];
} {
  const { limit, limits, inputKeys } = model;
  const keys = describeKeys(model, (key) => writeAliasedSort(key, model));
  keys.page.maximum = Math.floor(limits.offset / limit.default) + 1;
  keys.page.description += " The maximum is for the default `limit`.";
  function toParameter(key: keyof typeof keys | PartKey): OpenApiParameter {
    if (key === "facets") return facetsParameter(model);
    if (key === "groups") return groupsParameter(model);
    const { description, ...schema } = keys[key];
    return parameter(key, description, schema);
  }
  const isUsed = ({ name, schema }: OpenApiParameter) =>
    inputKeys.includes(name) && schema.maxItems !== 0;

  const filter = parameter(
    "filter",
    'A filter as JSON, for what has no parameter: `{"OR":[{"a":1},{"b":{"gte":2}}]}`.' +
      (model.loose ? " Undeclared fields are also filtered as `path__operator=value`." : ""),
    { type: "string", contentMediaType: "application/json" },
  );
  const leading = ([...narrowingKeys, "sort", "limit", "page", "offset", "cursor"] as const).map(
    toParameter,
  );
  const trailing = [filter, ...([...summaryKeys, "exact", "timeZone"] as const).map(toParameter)];
  return { leading: leading.filter(isUsed), trailing: trailing.filter(isUsed) };
}
