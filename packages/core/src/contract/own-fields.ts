import * as z from "zod";
import type { FieldNode } from "./nodes.js";
import { resolveField } from "./resolve-field.js";
import type { Schema } from "./schema-type.js";

// Fields that Listwise adds to a request. No declared field can have such a name.

/** By which a ranked search is sorted and paged. */
export const rankField: FieldNode = /* @__PURE__ */ createField("~rank", z.number);

/** The part of a sample that a row is in. */
export const partField: FieldNode = /* @__PURE__ */ createField("~part", z.int);

function createField(name: string, createSchema: () => Schema): FieldNode {
  const parent = { prefix: "", within: null, hidden: true, mayBeAbsent: false };
  return resolveField(name, { kind: "field", schema: createSchema(), options: {} }, parent);
}
