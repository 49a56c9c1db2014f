import { isIntegerType, type Model } from "@listwise/core/internal/contract";
import { listSorts, listSplits, listSteps, takesWidth } from "@listwise/core/internal/request";
import { upTo } from "./facets-parameter.js";
import { parameter } from "./parameter.js";
import type { OpenApiParameter } from "./types.js";

const anyOf = (names: readonly string[]) => `(${names.join("|").replaceAll(".", "\\.")})`;

export function groupsParameter(model: Model): OpenApiParameter {
  const { fields, limits } = model;
  const grouped = fields.filter((field) => field.group);
  const measured = fields.filter((field) => field.stats).map(({ path }) => path);
  const option = (name: string, values: readonly string[], times = "?") =>
    values.length > 0 ? `(:${name}=${anyOf(values)})${times}` : "";
  const byValue = `${option("sort", listSorts(model))}(:limit=(${upTo(limits.groupValues)}))?`;

  const forms = grouped.map((field) => {
    const isWhole = isIntegerType(field.type);
    const widths = takesWidth(field)
      ? ["[1-9]\\d{0,14}", ...(isWhole ? [] : ["\\d{1,15}.\\d{0,14}[1-9]"])]
      : [];
    const every = option("every", [...listSteps(field), ...widths]);
    const shared =
      option(
        "split",
        listSplits(field, model).map(({ path }) => path),
      ) + option("stats", measured, "*");
    const options =
      field.type === "timestamp" ? every + shared : `(${every}${shared}|${shared}${byValue})`;
    return { pattern: `^${anyOf([field.path])}${options}$` };
  });
  const description =
    "The fields by which to group the matching rows, each at most once. Options follow the field: " +
    "`:every=` a unit of time or a width makes buckets, `:split=` a second field divides each group, and each `:stats=` adds a field's stats. " +
    `Groups that are no buckets also take \`:sort=\` and a \`:limit=\` of up to ${limits.groupValues}. A field has at most ${limits.buckets} buckets.`;
  return parameter("groups", description, {
    type: "array",
    items: { type: "string", anyOf: [{ enum: grouped.map(({ path }) => path) }, ...forms] },
    maxItems: grouped.length,
  });
}
