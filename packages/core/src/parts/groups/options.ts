import { isDateType, isNumberType } from "../../contract/field-types.js";
import type { Model } from "../../contract/model.js";
import { type FieldNode, isMultiValued } from "../../contract/nodes.js";

// What a client may ask of a field's groups, for validation, schemas and OpenAPI.

export interface GroupRequest {
  path: string;
  /** A unit of time, a width as a decimal, or `auto`. */
  every?: string;
  split?: string;
  stats?: string[];
  sort?: string;
  limit?: number;
}

export const timeUnits = ["minute", "hour", "day", "week", "month", "quarter", "year"] as const;

export type TimeUnit = (typeof timeUnits)[number];

/** No filter could find the rows of a bucket of an array's elements. */
export function takesWidth({ type, array }: FieldNode): boolean {
  return isNumberType(type) && !array;
}

/** The values of `every` that are no width. */
export function listSteps(field: FieldNode): string[] {
  if (takesWidth(field)) return ["auto"];
  if (field.array || !isDateType(field.type)) return [];
  return [...timeUnits.slice(field.type === "day" ? 2 : 0), "auto"];
}

/** At most one of the two fields may have several values in a row. */
export function listSplits(field: FieldNode, { fields }: Model): FieldNode[] {
  return fields.filter(
    (it) =>
      it.group &&
      it.path !== field.path &&
      it.type !== "timestamp" &&
      !(isMultiValued(it) && isMultiValued(field)),
  );
}

export function listSorts({ fields }: Model): string[] {
  const stats = fields
    .filter((it) => it.stats)
    .flatMap(({ path, type }) =>
      ["min", "max", ...(isNumberType(type) ? ["sum", "avg"] : [])].map((it) => `${path}.${it}`),
    );
  return ["count", "value", ...stats].flatMap((it) => [it, `-${it}`]);
}
