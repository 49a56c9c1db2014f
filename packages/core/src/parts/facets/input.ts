import * as z from "zod";
import { isIdType, isTextType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import { type FieldNode, fieldAt } from "../../contract/nodes.js";
import { readText } from "../../contract/read-text.js";
import { isPlainObject, type PlainObject, presentKeys } from "../../data/plain-object.js";
import { quote } from "../../data/quote.js";
import type { Issues, Path } from "../../input/issues.js";
import { parsePaths } from "../../input/parse-paths.js";
import { joinList } from "../../url/comma-list.js";
import { readNames } from "../../url/parameters.js";
import { countShape } from "../count-shape.js";
import type { InputPart } from "../part.js";
import { parseSearch } from "../search/input.js";

/**
 * Parsed input keeps the facets' options under this key, so that `facets` stays a list of paths. A
 * resolver that checks or narrows that list then cannot be bypassed by an entry of another form.
 */
export const facetOptionsKey = "~facets";

export interface FacetRequest {
  path: string;
  limit?: number;
  search?: string;
}

export interface FacetValues {
  facets: string[];
  [facetOptionsKey]?: FacetRequest[] | undefined;
}

export const facetsInput: InputPart<FacetValues> = {
  isEnabledBy: (field) => field.facet,
  parse: parseFacets,
  readUrl: (parameter) => readNames(parameter).map(readEntry),
  writeUrl: (values) => joinList(listFacetRequests(values).map(writeEntry)),
  resultShape,
};

/** The facets as a client sends them: each a path, or a path with its options. */
export function listFacetRequests({
  facets = [],
  [facetOptionsKey]: options,
}: Partial<FacetValues>): (string | FacetRequest)[] {
  return facets.map((path) => options?.find((it) => it.path === path) ?? path);
}

/** Options follow the path, as in `owner.id:limit=10:search=sam`. The search takes all the rest. */
function readEntry(text: string): unknown {
  const [, path, limit, search] = /^([^:]*)(?::limit=([^:]*))?(?::search=(.*))?$/s.exec(text) ?? [];
  if (!path || path === text) return text;
  return { path, limit: limit && readText(limit, { type: "int" }), search };
}

function writeEntry(entry: string | FacetRequest): string {
  if (typeof entry === "string") return entry;
  const { path, limit, search } = entry;
  return path + (limit ? `:limit=${limit}` : "") + (search ? `:search=${search}` : "");
}

function parseFacets(input: PlainObject, model: Model, issues: Issues): FacetValues | undefined {
  const facets = parsePaths(input.facets, facetsInput.isEnabledBy, {
    key: "facets",
    refusal: "is not a facet",
    model,
    issues,
    readPath: (entry) => (isPlainObject(entry) ? entry.path : entry),
  });
  if (!facets) return undefined;
  const options = facets.flatMap((path) => {
    const [entry, second] = findOptions(input.facets, path);
    if (second) issues.add("invalid_value", ["facets"], `"${path}" has options twice.`);
    const given = entry ?? findOptions(input[facetOptionsKey], path)[0];
    const at = ["facets", [input.facets].flat().indexOf(entry ?? path)];
    return given ? parseOptions({ ...given, path }, at, { model, issues }) : [];
  });
  return { facets, ...(options.length > 0 && { [facetOptionsKey]: options }) };
}

function findOptions(entries: unknown, path: string): PlainObject[] {
  return [entries]
    .flat()
    .filter(isPlainObject)
    .filter((it) => it.path === path);
}

function parseOptions(
  { path, limit, search, ...others }: PlainObject & { path: string },
  at: Path,
  context: { model: Model; issues: Issues },
): FacetRequest[] {
  const { model, issues } = context;
  const refuse = (key: string, problem: string, value?: unknown) =>
    issues.add("invalid_value", [...at, key], `The facet "${path}" ${problem}.`, value);
  const most = model.limits.facetValues;
  const request: FacetRequest = { path };
  for (const key of presentKeys(others).slice(0, 1)) {
    refuse(key, `takes "search" and "limit", not ${quote(key)}`);
  }
  if (Number.isInteger(limit) && Number(limit) >= 1 && Number(limit) <= most) {
    request.limit = Number(limit);
  } else if (limit !== undefined) {
    refuse("limit", `takes a limit from 1 to ${most}, not ${quote(limit)}`, limit);
  }
  const text = search !== undefined && parseSearch(search, [...at, "search"], context);
  if (text && isSearchableFacet(fieldAt(model.nodes, path))) request.search = text;
  else if (text) refuse("search", "has no text or id to search", text);
  return request.limit || request.search ? [request] : [];
}

export function isSearchableFacet({ type, facetLabel }: FieldNode): boolean {
  return !!facetLabel || isTextType(type) || isIdType(type);
}

function resultShape(model: Model): Record<string, z.ZodType> {
  const facets = model.fields.filter((field) => field.facet);
  const entries = facets.map(({ path, valueSchema, nulls, facetLabel }) => {
    const value = nulls ? z.nullable(valueSchema) : valueSchema;
    const label = facetLabel && { label: z.string().nullable() };
    return [path, z.array(z.object({ value, ...label, ...countShape(model) })).optional()];
  });
  return {
    facets: z.object(Object.fromEntries(entries)),
    truncatedFacets: z.array(z.enum(facets.map(({ path }) => path))),
  };
}
