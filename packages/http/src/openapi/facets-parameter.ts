import type { Model } from "@listwise/core/internal/contract";
import { isSearchableFacet } from "@listwise/core/internal/request";
import { parameter } from "./parameter.js";
import type { OpenApiParameter } from "./types.js";

export function facetsParameter({ fields, limits }: Model): OpenApiParameter {
  const facets = fields.filter(({ facet }) => facet);
  const paths = facets.map(({ path }) => path);
  const searchable = facets.filter(isSearchableFacet).map(({ path }) => path);

  const withOptions = (names: string[], search: string) => ({
    pattern: `^(${names.join("|").replaceAll(".", "\\.")})(:limit=(${upTo(limits.facetValues)}))?${search}$`,
  });
  const forms = [{ enum: paths }, withOptions(paths, "")];
  let description = `The fields whose values to count. Each may have a limit of up to ${limits.facetValues} values, as in \`${paths[0]}:limit=1\`, and may have options only once.`;
  if (searchable.length > 0) {
    forms.push(withOptions(searchable, `:search=[^,"\\x00]{1,${limits.textLength}}`));
    description += ` These may end in a search of up to ${limits.searchWords} words, as in \`${searchable[0]}:search=text\`: ${searchable.join(", ")}.`;
  }
  return parameter("facets", description, {
    type: "array",
    items: { type: "string", anyOf: forms },
    maxItems: limits.values,
  });
}

/** A pattern for the whole numbers from 1 to this one. */
export function upTo(most: number): string {
  const digits = `${most}`;
  const shorter = digits.length > 1 ? [`[1-9]\\d{0,${digits.length - 2}}`] : [];
  // Those of the same length share some first digits with it, and then have a lower one.
  const lower = [...digits].flatMap((digit, at) => {
    const [least, rest] = [at === 0 ? 1 : 0, digits.length - at - 1];
    return Number(digit) > least
      ? `${digits.slice(0, at)}[${least}-${Number(digit) - 1}]\\d{${rest}}`
      : [];
  });
  return [...shorter, ...lower, digits].join("|");
}
