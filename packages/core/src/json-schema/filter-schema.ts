import * as z from "zod";
import type { Model } from "../contract/model.js";
import type { ContractNode, FieldNode, RelationNode } from "../contract/nodes.js";
import {
  type Operator,
  quantifiers,
  takesBoolean,
  takesList,
  takesNull,
} from "../contract/operators.js";
import { isFilterable } from "../input/unknown-names.js";
import { listValueNotes, operatorMeanings, requiredNote } from "./field-texts.js";
import { stated } from "./stated.js";
import { listOtherForms, valueSchema } from "./value-schemas.js";

/** The filter of a list, or that of one of its relations. */
export function describeFilter(model: Model, relation?: RelationNode): z.ZodType {
  const entries = (relation?.children ?? model.roots)
    .filter(isFilterable)
    .map((node) => [node.name, describeNode(node, model).optional()]);
  const self = z.lazy(() => filter);
  const shape = {
    ...Object.fromEntries(entries),
    ...(relation?.nullable && { isNull: z.boolean().optional() }),
    AND: z.array(self).optional(),
    OR: z.array(self).optional(),
    NOT: self.optional(),
  };
  const filter: z.ZodType = model.loose && !relation ? z.looseObject(shape) : z.strictObject(shape);
  return filter;
}

function describeNode(node: ContractNode, model: Model): z.ZodType {
  if (node.kind === "field") return describeConditions(node, model);
  const filter = describeFilter(model, node);
  if (node.kind === "one") return node.nullable ? filter.nullable() : filter;
  return z.strictObject(Object.fromEntries(quantifiers.map((name) => [name, filter.optional()])));
}

function describeConditions(field: FieldNode, model: Model): z.ZodType {
  const conditions = z.strictObject(
    Object.fromEntries(
      field.operators.map((operator) => [
        operator,
        describeOperand(field, operator, model)
          .optional()
          .describe(`The field ${operatorMeanings[operator]}.`),
      ]),
    ),
  );
  // A bare value means `eq`.
  const whole = field.operators.includes("eq")
    ? z.union([describeOperand(field, "eq", model), conditions])
    : conditions;
  const notes = [...listValueNotes(field, true), ...(field.required ? [requiredNote] : [])];
  return notes.length > 0 ? whole.describe(notes.join(" ")) : whole;
}

function describeOperand(field: FieldNode, operator: Operator, { limits }: Model): z.ZodType {
  if (takesBoolean(operator)) return z.boolean();
  const forms = [valueSchema(field, operator, limits.textLength), ...listOtherForms(field)];
  const value = stated(forms.length > 1 ? { anyOf: forms } : { ...forms[0] });
  if (takesList(operator))
    return z.array(takesNull(operator, field) ? value.nullable() : value).max(limits.values);
  return field.nullable && (operator === "eq" || operator === "ne") ? value.nullable() : value;
}
