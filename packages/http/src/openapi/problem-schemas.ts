import type { ListIssueCode } from "@listwise/core";
import { reference } from "./page-schemas.js";
import type { JsonSchema } from "./types.js";

/** An object, so that a new code does not compile until it is here. */
const codes: Record<ListIssueCode, true> = {
  unknown_field: true,
  unknown_operator: true,
  operator_not_allowed: true,
  raw_operator: true,
  invalid_value: true,
  required: true,
  sort_not_allowed: true,
  limit_too_large: true,
  invalid_paging: true,
  invalid_cursor: true,
  too_complex: true,
};

export function problemSchemas(): Record<string, JsonSchema> {
  return {
    ListProblem: {
      type: "object",
      required: ["type", "title", "status"],
      properties: {
        type: { type: "string" },
        title: { type: "string" },
        status: { type: "integer" },
        detail: { type: "string" },
        issues: {
          description: "What is wrong, under the name of each parameter as it was written.",
          type: "object",
          additionalProperties: { type: "array", items: reference("ListIssue") },
        },
      },
    },
    ListIssue: {
      type: "object",
      required: ["code", "path", "message"],
      properties: {
        code: { type: "string", enum: Object.keys(codes) },
        path: { type: "array", items: { type: ["string", "integer"] } },
        message: { type: "string" },
        input: { description: "The refused value.", type: ["string", "number", "boolean", "null"] },
      },
    },
  };
}
