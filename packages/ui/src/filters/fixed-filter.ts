import type { ContractNode, FieldNode } from "@listwise/core/backend";
import { isSameValue, type PlainObject, readPath } from "@listwise/core/internal/data";
import { listKeys } from "../groups/tree.js";
import { getModel, type StateResult } from "../result.js";

/** Through a `many`, the fixed filter and the user's may be about different related rows. */
function readFixed(list: StateResult, { path, within }: ContractNode): PlainObject {
  return within
    ? {}
    : Object(readPath(list["~fixedFilter"], listKeys(path, "some", getModel(list))));
}

/** Whether the screen's fixed filter leaves one value, so that a filter of the user's could only empty the list. */
export function isFixed(list: StateResult, node: ContractNode): boolean {
  const { eq, in: values, isNull } = readFixed(list, node);
  return eq !== undefined || Object(values).length === 1 || isNull === true;
}

export function isRuledOut(list: StateResult, field: FieldNode, value: unknown): boolean {
  const { in: values, nin = [], ne = [] } = readFixed(list, field);
  const isAmong = (others: unknown) => [others].flat().some((it) => isSameValue(it, value));
  return (values !== undefined && !isAmong(values)) || isAmong(nin) || isAmong(ne);
}
