import * as z from "zod";
import type { Model } from "../../contract/model.js";
import type { FieldNode } from "../../contract/nodes.js";
import { countShape } from "../count-shape.js";
import { statsSchema } from "../stats/input.js";
import { type GroupRequest, listSplits, listSteps } from "./options.js";

/** With the requests, each split has the type of its own field. JSON alone does not tell a bigint from text. */
export function groupsShape(
  model: Model,
  { groups }: { groups?: GroupRequest[] } = {},
): Record<string, z.ZodType> {
  const grouped = model.fields.filter((field) => field.group);
  const counts = {
    ...countShape(model),
    ...(model.inputKeys.includes("stats") && { stats: statsSchema(model).optional() }),
  };
  const toShape = (field: FieldNode) => ({
    value: field.nulls ? z.nullable(valueSchema(field)) : valueSchema(field),
    ...(field.groupLabel && { label: z.string().nullable().optional() }),
    ...counts,
  });
  const entries = grouped.map((field) => {
    const asked = groups?.find(({ path }) => path === field.path)?.split;
    const splits = listSplits(field, model).filter(({ path }) => !asked || path === asked);
    const group = z.object({
      ...toShape(field),
      ...(listSteps(field).length > 0 && { end: z.optional(valueSchema(field)) }),
      ...(splits.length > 0 && {
        split: z.array(z.union(splits.map((it) => z.object(toShape(it))))).optional(),
      }),
    });
    return [field.path, z.array(group).optional()];
  });
  const paths = z.array(z.enum(grouped.map(({ path }) => path)));
  return {
    groups: z.object(Object.fromEntries(entries)),
    truncatedGroups: paths,
    truncatedSplits: paths,
  };
}

/** A bucket may start below what the field's own schema allows. */
function valueSchema(field: FieldNode): z.core.$ZodType {
  const { type } = field;
  if (listSteps(field).length === 0) return field.valueSchema;
  if (type === "int" || type === "number") return z.number();
  return type === "timestamp" ? z.date() : type === "bigint" ? z.bigint() : z.string();
}
