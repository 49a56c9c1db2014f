import * as z from "zod";
import { own } from "../data/plain-object.js";
import { suggest } from "../data/suggest.js";
import { assertKnownKeys, ListContractError } from "./contract-error.js";
import type { SearchOption } from "./field.js";
import { type Field, type FieldOptions, fieldOptionNames } from "./field.js";
import type { Fields } from "./fields.js";
import type {
  FieldsFrom,
  FilterOption,
  LabelledPath,
  NoUnknownKeys,
  SearchablePath,
  ShapePath,
} from "./infer-fields-from.js";
import { reaches } from "./nodes.js";
import { many, one } from "./relations.js";
import { elementOf, isNullable, type Schema, type Shape, shapeIn } from "./schema-type.js";

/** For each option of `field`, the paths that have it, or its value for each path. */
type OptionPaths = {
  readonly [TName in keyof FieldOptions]?: readonly string[] | object;
};

/**
 * Makes a list's fields from a Zod object that you already have. Every property is returned, and
 * clients can do with it only what is named here. A dotted path makes a relation of a nested object.
 *
 * @example
 * const userList = defineList({
 *   fields: fieldsFrom(userSchema, { filter: ["status"], sort: ["createdAt"], search: ["email"] }),
 *   key: "id",
 * });
 */
export function fieldsFrom<
  TShape extends Shape,
  const TFilter extends FilterOption<TShape> = never[],
  const TSort extends ShapePath<TShape, "scalar"> = never,
  const TSearch extends SearchablePath<TShape> = never,
  const TFacet extends ShapePath<TShape, "filterable"> = never,
  const THidden extends ShapePath<TShape> = never,
  const TStats extends ShapePath<TShape, "stats"> = never,
  TFacetOptions = unknown,
  const TGroup extends ShapePath<TShape, "filterable"> = never,
  TGroupOptions = unknown,
>(
  schema: z.core.$ZodObject<TShape>,
  naming?: {
    /** The fields that allow every operator that fits, or each field with its operators. */
    readonly filter?: TFilter & NoInfer<NoUnknownKeys<TFilter, TShape>>;
    readonly sort?: readonly TSort[];
    /** The searched fields, or each with its `search` option. */
    readonly search?:
      | readonly TSearch[]
      | { readonly [TPath in TSearch]: Exclude<SearchOption, false> };
    /** The facets, or each with its `facet` option. */
    readonly facet?: TFacetOptions &
      (readonly TFacet[] | { readonly [TPath in TFacet]: true | { readonly label: string } });
    readonly stats?: readonly TStats[];
    /** The fields to group by, or each with its `group` option. */
    readonly group?: TGroupOptions &
      (readonly TGroup[] | { readonly [TPath in TGroup]: true | { readonly label: string } });
    readonly required?: readonly NoInfer<ShapePath<TShape, "filterable">>[];
    readonly hidden?: readonly THidden[];
  },
): FieldsFrom<
  TShape,
  NoInfer<{
    filter: TFilter;
    sort: TSort;
    search: TSearch;
    facet: TFacet;
    label: LabelledPath<TFacetOptions>;
    stats: TStats;
    group: TGroup;
    groupLabel: LabelledPath<TGroupOptions>;
    hidden: THidden;
  }>
>;
export function fieldsFrom(schema: Schema, naming: OptionPaths = {}): Fields {
  if (!(schema instanceof z.core.$ZodObject)) {
    throw new ListContractError("fieldsFrom takes a Zod 4 object.");
  }
  const known = fieldOptionNames.filter((name) => name !== "aggregate");
  assertKnownKeys(naming, known, "fieldsFrom");
  const options = new Map<string, FieldOptions>();
  for (const [option, named = []] of Object.entries(naming)) {
    const pairs = Array.isArray(named) ? named.map((path) => [path, true]) : Object.entries(named);
    for (const [path, value] of pairs) {
      assertInShape(path, schema._zod.def.shape);
      options.set(path, { ...options.get(path), [option]: value });
    }
  }
  return toFields(schema._zod.def.shape, "", options);
}

function toFields(shape: Shape, prefix: string, named: Map<string, FieldOptions>): Fields {
  const entries = Object.entries(shape).map(([name, schema]) => {
    const path = prefix + name;
    const options = named.get(path) ?? {};
    const inside = [...named.keys()].filter((other) => other !== path);
    if (!reaches(inside, path)) {
      return [
        name,
        { kind: "field", schema, options: { filter: false, ...options } } satisfies Field,
      ];
    }
    assertKnownKeys(options, ["hidden"], `the options of "${path}"`);
    const fields = toFields(shapeIn(schema) ?? {}, `${path}.`, named);
    const hidden = options.hidden ?? false;
    return elementOf(schema) === schema
      ? [name, one(fields, { hidden, nullable: isNullable(schema) })]
      : [name, many(fields, { hidden })];
  });
  return Object.fromEntries(entries);
}

function assertInShape(path: string, top: Shape): void {
  path.split(".").reduce((shape, name) => {
    const schema = own(shape, name);
    if (schema) return shapeIn(schema) ?? {};
    throw new ListContractError(
      `The schema has no "${path}". ${suggest(name, Object.keys(shape))}`,
    );
  }, top);
}
