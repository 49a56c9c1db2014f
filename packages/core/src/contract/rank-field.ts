import * as z from "zod";
import type { FieldNode } from "./nodes.js";
import { resolveField } from "./resolve-field.js";

/** The rank as a field, by which a ranked search is sorted and paged. No declared field can have its name. */
export const rankField: FieldNode = /* @__PURE__ */ createRankField();

function createRankField(): FieldNode {
  const parent = { prefix: "", within: null, hidden: true, mayBeAbsent: false };
  return resolveField("~rank", { kind: "field", schema: z.number(), options: {} }, parent);
}
