import type { FieldType } from "../contract/operators.js";

/**
 * Turns the text of a parameter into the value that typed input would carry. Text that is not of
 * the type stays text, for validation to refuse with the accepted form.
 */
export function readText(text: string, type: FieldType): unknown {
  if (type === "string" || type === "enum") return text;
  const trimmed = text.trim();
  switch (type) {
    case "int":
    case "number":
      return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(trimmed) ? Number(trimmed) : text;
    case "boolean":
      return /^(true|false)$/i.test(trimmed) ? trimmed.toLowerCase() === "true" : text;
    case "timestamp":
      // People type a space for the T, and an unescaped plus arrives as one.
      return trimmed.replace(/^(\d{4}-\d\d-\d\d) /, "$1T").replace(" ", "+");
    default:
      return trimmed;
  }
}
