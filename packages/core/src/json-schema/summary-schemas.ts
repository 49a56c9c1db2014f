import * as z from "zod";
import { isIntegerType } from "../contract/field-types.js";
import type { Model } from "../contract/model.js";
import type { FieldNode } from "../contract/nodes.js";
import { isSearchableFacet } from "../parts/facets/input.js";
import { listSorts, listSplits, listSteps, takesWidth } from "../parts/groups/options.js";
import { stated } from "./stated.js";
import { textSchema } from "./value-schemas.js";

const pathsOf = (fields: readonly FieldNode[]) => fields.map(({ path }) => path);

/** Each entry is a field's path, or an object with the path and its options. */
function describeEntries(
  fields: readonly FieldNode[],
  toEntry: (field: FieldNode) => z.ZodType[],
  { limits }: Model,
): z.ZodType {
  return z.array(z.union([z.enum(pathsOf(fields)), ...fields.flatMap(toEntry)])).max(limits.values);
}

export function describeFacets(model: Model): z.ZodType {
  const { fields, limits } = model;
  const toEntry = (field: FieldNode) => [
    z.strictObject({
      path: z.literal(field.path),
      limit: z.int().min(1).max(limits.facetValues).optional(),
      search: stated(
        isSearchableFacet(field)
          ? textSchema(limits.textLength)
          : { type: "string", pattern: "^\\s*$" },
      ).optional(),
    }),
  ];
  return describeEntries(
    fields.filter(({ facet }) => facet),
    toEntry,
    model,
  ).describe("The fields whose values to count.");
}

export function describeGroups(model: Model): z.ZodType {
  const { fields, limits } = model;
  const measured = pathsOf(fields.filter(({ stats }) => stats));
  function toEntry(field: FieldNode): z.ZodType[] {
    const splits = pathsOf(listSplits(field, model));
    const shared = {
      path: z.literal(field.path),
      ...(splits.length > 0 && { split: z.enum(splits).optional() }),
      stats: (measured.length > 0
        ? z.array(z.enum(measured))
        : z.array(z.string()).max(0)
      ).optional(),
    };
    const byValue = z.strictObject({
      ...shared,
      sort: z.enum(listSorts(model)).optional(),
      limit: z.int().min(1).max(limits.groupValues).optional(),
    });
    const steps = listSteps(field);
    if (steps.length === 0) return [byValue];
    const every = takesWidth(field)
      ? z.union([z.enum(steps), describeWidth(field)])
      : z.enum(steps);
    if (field.type === "timestamp") return [z.strictObject({ ...shared, every: every.optional() })];
    return [byValue, z.strictObject({ ...shared, every })];
  }
  return describeEntries(
    fields.filter(({ group }) => group),
    toEntry,
    model,
  ).describe(
    "The fields by which to group the matching rows, each at most once. `every` makes buckets, and `split` divides each group by a second field.",
  );
}

function describeWidth({ type }: FieldNode): z.ZodType {
  const isWhole = isIntegerType(type);
  const text = z
    .string()
    .regex(/^\d+(\.\d+)?([eE][+-]?\d\d?)?$/)
    .regex(/^[^eE]*[1-9]/);
  return z.union([isWhole ? z.int().positive() : z.number().positive(), text]);
}
